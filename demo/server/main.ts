import { listen } from '@tillkit/simulator/node';
import { TaskError } from '../../scripts/run.ts';
import { readShopUrl } from '../../scripts/test-shop.ts';
import { createDemoHandler } from './handler.ts';

const DEFAULT_PORT = 4173;
const LAST_PORT = 65535;

function readPort(typed: string | undefined): number {
  if (!typed) return DEFAULT_PORT;
  if (/^\d+$/.test(typed.trim()) && Number(typed) <= LAST_PORT) return Number(typed);
  throw new TaskError(`PORT must be a number from 0 to ${LAST_PORT}, not "${typed}".`);
}

async function listenFrom(port: number, handler: Parameters<typeof listen>[0]): ReturnType<typeof listen> {
  try {
    return await listen(handler, { port });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE' || port === LAST_PORT) throw error;
    console.log(`Port ${port} is taken.`);
    return listenFrom(port + 1, handler);
  }
}

try {
  const realShop = process.env.WOO_URL ? readShopUrl(process.env.WOO_URL) : undefined;
  const server = await listenFrom(readPort(process.env.PORT), createDemoHandler(realShop));
  const url = `http://localhost:${new URL(server.url).port}`;
  console.log(`\nThe demo is at ${url}`);
  console.log(
    realShop
      ? `It talks to ${realShop}, which must allow the origin ${url} (the allowed_http_origins filter).`
      : 'Its shop is simulated. Set WOO_URL to use a real one.',
  );
} catch (error) {
  if (!(error instanceof TaskError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
