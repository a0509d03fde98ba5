export const tag = (product, attributes = '', children = '') =>
  `<till-product product="${product}" ${attributes}>${children}</till-product>`;
export const part = (page, name) => page.locator(`till-product [part~="${name}"]`);

/** Edits each product in the shop's replies, as a plugin's filter might. */
export const editProducts = (page, edit) =>
  page.route(/v1\/products\?/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      json: (await response.json()).map((wire) => ({ ...wire, ...edit(wire) })),
    });
  });
