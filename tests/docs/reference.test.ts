import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { REFERENCE, renderReference } from '../../scripts/reference.ts';

test('the element reference matches the manifest', async () => {
  assert.ok(readFileSync(REFERENCE, 'utf8') === (await renderReference()), 'Run `npm run docs`.');
});
