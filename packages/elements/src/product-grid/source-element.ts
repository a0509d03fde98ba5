import { ContextEvent } from '@lit/context';
import { warn, type ProductScope } from '@tillkit/core/internal';
import { SORTS, type Sort, type Source } from '@tillkit/core/internal/listing';
import { flag, keyword, reportAttribute } from '../base/attributes.ts';
import { property } from '../base/decorators.ts';
import { TillElement } from '../base/element.ts';
import { productContext } from '../base/product-element.ts';
import { closest, surroundingsChanged } from '../base/surroundings.ts';
import { countUpTo, idList, termList, text } from './attributes.ts';

/** Scripts and frameworks set a list as text or as an array. */
type List = string | (string | number)[];

/** The attributes that say which products a grid lists. */
export class SourceElement extends TillElement {
  /** Category slugs, or ids, between commas. Their subcategories count too. */
  @property() category: List = '';
  /** Tag slugs, or ids, between commas. */
  @property() tag: List = '';
  /** Brand slugs, or ids, between commas. */
  @property() brand: List = '';
  /** Up to 100 product ids between commas, listed in that order. */
  @property() ids: List = '';
  /** Text that the name or SKU must hold. */
  @property({ converter: text }) search = '';
  /** Lists only products on sale. */
  @property({ attribute: 'on-sale', converter: flag }) onSale = false;
  /** Lists only featured products. */
  @property({ converter: flag }) featured = false;
  /** Lists products related to this one. With no value, to that of the `till-product` around the grid. */
  @property() related?: string | number | null;
  /** `default`, `popularity`, `rating`, `newest`, `price`, `price-desc` or `name`. */
  @property({ converter: keyword<Sort>(...SORTS) }) sort: Sort = 'default';
  /** Products on a page, up to 100. */
  @property({ attribute: 'per-page', converter: countUpTo(100, 12) }) perPage = 12;

  /** Undefined while the product around the grid is loading. */
  protected readSource(): Source | undefined {
    const unreadable: string[] = [];
    const list = <Value>(
      name: 'category' | 'tag' | 'brand' | 'ids',
      read: (typed: string) => Value,
    ): Value | undefined => {
      const typed = String((this[name] as unknown) ?? '');
      try {
        return read(typed);
      } catch (error) {
        reportAttribute(this.localName, name, typed, error);
        unreadable.push(name);
        return undefined;
      }
    };
    const source: Source = {
      categories: list('category', termList),
      tags: list('tag', termList),
      brands: list('brand', termList),
      ids: list('ids', idList),
      search: this.search,
      onSale: this.onSale,
      featured: this.featured,
      sort: this.sort,
      perPage: this.perPage,
    };
    // A limit that cannot be read must not turn into the whole shop.
    const nothing = { ids: [], perPage: this.perPage };
    if (unreadable.length) return nothing;
    if (this.related === undefined || this.related === null) return source;
    const related = text(String(this.related)) || this.#surroundingProduct();
    if (related === undefined) return undefined;
    return related ? { ...source, related } : nothing;
  }

  /** Its id; empty when there is none; undefined when that is not known yet. */
  #surroundingProduct(): string | undefined {
    const found: { scope?: ProductScope } = {};
    this.dispatchEvent(new ContextEvent(productContext, this, (scope) => (found.scope = scope)));
    if (found.scope) {
      const { product, error } = this.watch(found.scope.$state);
      return error ? '' : product && String(product.parentId ?? product.id);
    }
    if (closest(this, 'till-product:not(:defined)')) {
      void customElements.whenDefined('till-product').then(surroundingsChanged);
      return undefined;
    }
    warn(
      '<till-product-grid> has related with no product. Give it one, or put the grid inside <till-product>.',
    );
    return '';
  }
}
