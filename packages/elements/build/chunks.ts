/** How the autoloader's files are cut. */
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { SOURCE } from './paths.ts';

/** What a button and a mini cart need, and what their drawer adds, as one file each: many small ones compress worse. */
export const GROUPS = [
  {
    name: 'common',
    priority: 1,
    test: /src[\\/](base[\\/](?!number-attributes|product-provider)|add-to-cart[\\/]add-to-cart|mini-cart[\\/]mini-cart)/,
  },
  // The autoloader asks for this one by name.
  { name: 'translations', test: /src[\\/]i18n[\\/]translations/ },
  { name: 'panel', test: /src[\\/]mini-cart[\\/]panel/ },
];

/** Scraps that mostly travel together. As files of their own, each would cost more in waiting than it holds. */
export const SCRAPS = [
  { name: 'config', test: /src[\\/](config[\\/]config|woo[\\/](config-api|embedded|params))\.ts/ },
  {
    name: 'helpers',
    test: /lit(-html)?[\\/]directive|src[\\/](values[\\/]number|base[\\/]number-attributes)\.ts/,
  },
  {
    name: 'details',
    test: /src[\\/](product[\\/](family|main-product|whole-number)|woo[\\/]read-(details|variations)|stock-alert[\\/]sold-out)\.ts/,
  },
  { name: 'priced', test: /src[\\/](price[\\/]|base[\\/]product-provider|woo[\\/]read-extras)/ },
  { name: 'pieces', test: /src[\\/](title|stock|rating|reviews|description|quantity)[\\/]/ },
];

/** The panel is one so that its file can be imported as it is, with no helper file to stand in for its exports. */
export const OTHER_ENTRIES = { api: join(SOURCE, 'cdn/api.ts'), panel: join(SOURCE, 'mini-cart/panel.ts') };

const OUTSIDE_CART = /[\\/](quantity\.ts|grouped-products\.ts|stepper\.ts\?copy)$/;

/** Gives product pages a copy of the stepper. Shared, it would bring the whole drawer, or cost the drawer a file. */
export const ownStepper: Plugin = {
  name: 'own-stepper',
  enforce: 'pre',
  resolveId(file, importer = '') {
    const path = join(importer, '..', file);
    return OUTSIDE_CART.test(importer) && /quantity[\\/](stepper|strings)\.ts$/.test(path)
      ? `${path}?copy`
      : null;
  },
};
