import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isRoot, run, runTool, TaskError } from './run.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES, 'PROGRAMFILES(X86)': PROGRAMFILES_X86, LOCALAPPDATA } = process.env;
  return [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA]
      .filter((folder) => folder !== undefined)
      .flatMap((folder) => [
        join(folder, 'Google/Chrome/Application/chrome.exe'),
        join(folder, 'Microsoft/Edge/Application/msedge.exe'),
      ]),
  ];
}

/** The path of an installed Chromium or Chrome, if there is one. */
export async function findChromium(): Promise<string | undefined> {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new TaskError(`CHROME_PATH is "${chosen}", which does not exist.`);
  if (chosen) return chosen;
  const { chromium } = await import('@playwright/test');
  return [...usualPlaces(), chromium.executablePath()].find((path) => existsSync(path));
}

async function installChromium(): Promise<void> {
  const hasApt = isRoot && existsSync('/usr/bin/apt-get');
  try {
    const flags = hasApt ? ['--no-shell', '--with-deps'] : ['--no-shell'];
    await runTool('Download Chromium', 'playwright', ['install', ...flags, 'chromium']);
  } catch (error) {
    if (!hasApt) throw error;
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    await run('Update the package list', 'apt-get', ['update'], { env });
    await run('Install Chromium', 'apt-get', ['install', '-y', '--no-install-recommends', 'chromium'], {
      env,
    });
  }
}

/** The path of a Chromium, which is installed first when there is none. */
export async function ensureChromium(): Promise<string> {
  if (!(await findChromium())) await installChromium().catch((error: Error) => console.error(error.message));
  const path = await findChromium();
  if (path) return path;
  throw new TaskError('No Chromium was found or could be installed. Install Chrome, or set CHROME_PATH.');
}
