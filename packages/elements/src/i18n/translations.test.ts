import { expect } from '@open-wc/testing';
import { nameOf, part, reads, shows, text } from '../testing/dom.ts';
import { freshShop } from '../testing/shop.ts';
import { addTranslations } from './translations.ts';

const button = (lang, shop = freshShop()) =>
  shop.mount(`<p lang="${lang}"><till-add-to-cart product="101"></till-add-to-cart></p>`);

describe('translations', () => {
  before(() => {
    addTranslations('de', {
      addToCart: 'In den Warenkorb',
      tryAgain: 'Nochmal',
      'error.network': 'Kein Netz.',
    });
    addTranslations('de_CH', { addToCart: 'In den Korb' });
    addTranslations('pl', {
      cartButton: { one: '{count} produkt', few: '{count} produkty', other: '{count} produktów' },
    });
  });

  for (const [lang, expected] of [
    ['DE-ch', 'In den Korb'],
    ['de-AT', 'In den Warenkorb'],
    ['de_DE_formal', 'In den Warenkorb'],
    ['pl', 'Add to cart'],
    ['', 'Add to cart'],
    ['?', 'Add to cart'],
  ]) {
    it(`give "${expected}" for lang="${lang}"`, async () =>
      expect(text(await button(lang))).to.equal(expected));
  }

  it('fall back text by text, errors included', async () => {
    const shop = freshShop();
    shop.breakDown();
    await reads(await button('de-CH', shop), 'Nochmal Kein Netz.');
  });

  it('reach into shadow roots on the page at once', async () => {
    const card = await freshShop().mount('<till-product-card lang="fr" product="101"></till-product-card>');
    await shows(card, 'Enamel Mug');
    addTranslations('fr', { addToCart: 'Ajouter au panier' });
    await shows(card, 'Ajouter au panier');
  });

  for (const [quantity, expected] of [
    [1, '1 produkt'],
    [3, '3 produkty'],
    [5, '5 produktów'],
    [22, '22 produkty'],
  ]) {
    it(`choose the plural "${expected}"`, async () => {
      const shop = freshShop();
      await shop.fill({ id: 101, quantity });
      expect(
        nameOf(part(await shop.mount('<till-mini-cart lang="pl"></till-mini-cart>'), 'button')),
      ).to.equal(expected);
    });
  }
});
