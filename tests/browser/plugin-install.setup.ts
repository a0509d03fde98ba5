import { fileURLToPath } from 'node:url';
import { expect, test } from '../support/fixtures.ts';

const ZIP = fileURLToPath(new URL('../../packages/wordpress/dist/tillkit.zip', import.meta.url));

test('the zip is uploaded and activated in wp-admin with no PHP notice', async ({ page, context, shop }) => {
  await shop.set(context, { plugin: true });
  await shop.signIn(page, 'administrator');
  await page.goto(`${shop.url}/wp-admin/plugin-install.php?tab=upload`);
  await page.locator('#pluginzip').setInputFiles(ZIP);
  await page.getByRole('button', { name: 'Install Now' }).click();

  const replace = page.getByRole('link', { name: /^Replace .* with uploaded/ });
  const done = page.getByText(/Plugin (installed|updated|downgraded) successfully/);
  await expect(replace.or(done)).toBeVisible();
  if (await replace.isVisible()) await replace.click();
  await expect(done).toBeVisible();

  await page.goto(`${shop.url}/wp-admin/plugins.php`);
  const deactivate = page.getByRole('link', { name: 'Deactivate Tillkit', exact: true });
  if (await deactivate.isVisible()) await deactivate.click();
  await page.getByRole('link', { name: 'Activate Tillkit', exact: true }).click();
  await expect(deactivate).toBeVisible();
  await expect(page.getByText('unexpected output')).toHaveCount(0);
  expect(await shop.notices(page)).toEqual([]);
});
