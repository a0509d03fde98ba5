import { report } from '@tillkit/core/internal';
import { sendKeys } from '@web/test-runner-commands';
import '../index.ts';
import { rendered, until } from './dom.ts';

// Pictures bypass the simulator's fetch. Blocking them keeps the tests off the network.
document.head.append(
  Object.assign(document.createElement('meta'), {
    httpEquiv: 'Content-Security-Policy',
    content: 'img-src data:',
  }),
);

const cleanups = [];
const warnings = [];
let markers = 0;

/** Runs `cleanup` when the current test ends. */
export const afterTest = (cleanup) => cleanups.push(cleanup);

console.warn = (message) => warnings.push(String(message));

beforeEach(() => {
  warnings.length = 0;
});

afterEach(() => {
  for (const cleanup of cleanups.splice(0).reverse()) cleanup();
});

/** This test's console messages. They arrive late but in order, so a marker shows when all are in. */
export async function advice() {
  await rendered();
  const marker = `marker-${++markers}`;
  report('productMissing', marker);
  await until(() => warnings.some((message) => message.includes(marker)));
  await rendered();
  return warnings.filter((message) => !message.includes('marker-'));
}

/** Puts HTML on the page until the test ends, and returns the element around it. */
export async function mount(html) {
  const root = document.createElement('div');
  root.innerHTML = html;
  document.body.append(root);
  afterTest(() => root.remove());
  await rendered();
  return root;
}

/** Collects the events of a type that reach the document. */
export function record(type) {
  const events = [];
  const listener = (event) => events.push({ detail: event.detail, source: event.composedPath()[0] });
  document.addEventListener(type, listener);
  afterTest(() => document.removeEventListener(type, listener));
  return events;
}

export const key = (press) => sendKeys({ press });

/** Replaces a field's text with real key presses, then presses Enter. */
export async function enter(input, typed) {
  input.focus();
  input.select();
  await (typed ? sendKeys({ type: typed }) : key('Backspace'));
  await key('Enter');
}
