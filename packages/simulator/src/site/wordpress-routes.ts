import { paginate, type Routes } from '../http/router.ts';
import { pageIds } from '../links.ts';

/** Newest first. `source` is the stored block markup, which searches look through. */
const pages = [
  { id: pageIds.checkout, slug: 'checkout', title: 'Checkout', source: '<!-- wp:woocommerce/checkout /-->' },
  { id: pageIds.cart, slug: 'cart', title: 'Cart', source: '<!-- wp:woocommerce/cart /-->' },
];

/** The little of WordPress's own API that a shop's clients use. */
export const wordpressRoutes: Routes = {
  'GET /': ({ shop: { links } }) => ({
    body: {
      name: 'Simulated shop',
      url: links.home,
      home: links.home,
      namespaces: ['wc/store', 'wc/store/v1', 'test-shop/v1', 'wp/v2'],
    },
  }),

  'GET /wp/v2/pages': ({ shop: { links } }, params) => {
    const search = params.string('search')?.toLowerCase() ?? '';
    const slugs = params.strings('slug');
    const found = pages.filter(
      ({ slug, source }) => source.includes(search) && (!slugs.length || slugs.includes(slug)),
    );
    return paginate(found, params, ({ id, slug, title }) => ({
      id,
      slug,
      status: 'publish',
      type: 'page',
      link: links.page(slug, id),
      title: { rendered: title },
    }));
  },
};
