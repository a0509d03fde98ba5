import type { Product } from '@tillkit/core';
import { shared } from '@tillkit/core/internal';
import {
  createLatest,
  listKey,
  loadPage,
  loadUpTo,
  readChoice,
  SORTS,
  writeChoice,
  type Answer,
  type Choice,
  type Listing,
  type Sort,
} from '@tillkit/core/internal/listing';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Onlooker } from '../analytics/onlooker.ts';
import { flag, keyword } from '../base/attributes.ts';
import { property } from '../base/decorators.ts';
import { define } from '../base/define.ts';
import { icon } from '../base/icon.ts';
import { t as common } from '../base/strings.ts';
import { baseStyles } from '../base/styles.ts';
import { explain } from '../i18n/translate.ts';
import '../product-card/product-card.ts';
import { goTo, pageQuery, prefixOf } from './address.ts';
import { countUpTo, gridName } from './attributes.ts';
import { Batches } from './batches.ts';
import { Copies, slotFor } from './copies.ts';
import { renderPager } from './pager.ts';
import { styles } from './product-grid.styles.ts';
import { SourceElement } from './source-element.ts';
import { t } from './strings.ts';
import { publish, viewOf } from './views.ts';

/**
 * A list of products in as many columns as fit. Its page, order and filters are kept in the page's address.
 *
 * @tag till-product-grid
 * @slot - A `<template>` to use as the card. Each copy goes inside a `till-product`, as a child of the grid.
 * @slot empty - Shown when no product matches.
 * @slot fallback - Shown when the products cannot be loaded.
 * @csspart toolbar - The count and the sorting control.
 * @csspart count - The number of products.
 * @csspart sort - The sorting control.
 * @csspart list - The grid itself.
 * @csspart item - One cell.
 * @csspart card - A card. Its `media`, `image`, `badge`, `rating`, `name`, `price`, `regular-price`, `button` and `heart` are passed on too.
 * @csspart pagination - The page links.
 * @csspart page - A page link.
 * @csspart current-page - The link of the page that is shown.
 * @csspart more - The "Load more" button.
 * @csspart error - Why the products could not be loaded.
 * @cssprop [--till-grid-gap=1.25em] - The space between columns.
 * @cssprop [--till-column-width=11em] - The width under which a column is dropped. Phones keep two.
 * @cssprop [--till-grid-height=100vh] - The room that is kept until the element's code has arrived.
 * @fires till-error - The products could not be loaded.
 */
export class TillProductGrid extends SourceElement {
  static override styles = [baseStyles, styles];

  /** The most columns, up to 8. */
  @property({ converter: countUpTo(8, 4) }) columns = 4;
  /** `pages` for numbered pages, `more` for a button that adds the next, or `none`. */
  @property({ converter: keyword('pages', 'more', 'none') }) pagination: 'pages' | 'more' | 'none' = 'pages';
  /** Shows the number of products and a sorting control. */
  @property({ converter: flag }) sortable = false;
  /** Lets shoppers choose a variation on the cards. */
  @property({ attribute: 'quick-add', converter: flag }) quickAdd = false;
  /** Shows a heart on each card, which saves the product to the wishlist. */
  @property({ converter: flag }) wishlist = false;
  /** Names this grid's parameters in the address. Without it, grids are numbered in their order on the page. */
  @property({ converter: gridName }) name = '';

  #listing = createLatest<Listing>();
  #answer: Answer<Listing> = { loading: true };
  #copies = new Copies(this);
  #batches = new Batches(this);
  /** Set once the list has changed, so that the first load is not read out. */
  #changed = false;
  /** The cell that takes focus once the products have come. */
  #focusAt?: number;

  protected override willUpdate(): void {
    const { shop, pagination } = this;
    const prefix = prefixOf(this, this.name);
    const choice = readChoice(this.watch(pageQuery()), prefix);
    if (pagination === 'none') choice.page = 1;
    const source = this.readSource();
    if (!source) return;
    publish(this, { shop, source, choice, prefix });

    const { value, error } = this.#answer;
    this.#listing.ask(JSON.stringify([listKey(shop, source, choice), choice.page, pagination]), () =>
      pagination === 'more' ? loadUpTo(shop, source, choice, value) : loadPage(shop, source, choice),
    );
    this.#answer = this.watch(this.#listing.$state);
    if (this.#answer.loading && (value ?? error)) this.#changed = true;
    if (this.#answer.error && this.#answer.error !== error) this.fail(this.#answer.error);
  }

  /** After a failure, earlier products stay only if they are the start of the list that was asked for. */
  get #shown(): Listing | undefined {
    const { value, error } = this.#answer;
    const view = viewOf(this);
    const grows =
      this.pagination === 'more' && view && value?.key === listKey(view.shop, view.source, view.choice);
    return !error || grows ? value : undefined;
  }

  #addressOf(changes: Partial<Choice>): string {
    const view = viewOf(this);
    return view
      ? writeChoice(location.href, view.prefix, { ...view.choice, page: 1, ...changes })
      : location.href;
  }

  #go(changes: Partial<Choice>, focusAt: number, replace = false): void {
    this.#focusAt = focusAt;
    goTo(this.#addressOf(changes), { replace });
    this.requestUpdate();
  }

  protected override updated(): void {
    const products = this.#shown?.products ?? [];
    this.#copies.show(products.map(({ id }) => id));
    const list = this.renderRoot.querySelector('ul');
    list?.style.setProperty('--_columns', String(this.columns));

    const index = this.#focusAt;
    if (index === undefined || this.#answer.loading) return;
    this.#focusAt = undefined;
    // The shopper may have gone on to something else while waiting.
    if (!this.matches(':focus-within') && document.activeElement !== document.body) return;
    const target = this.renderRoot.querySelector('.retry') ?? (index ? list?.children[index] : list);
    (target as HTMLElement | null | undefined)?.focus({ preventScroll: true });
    if (!index && this.getBoundingClientRect().top < 0) this.scrollIntoView();
  }

  #count({ total }: Listing): string {
    const view = viewOf(this);
    const text = view?.source.search ? undefined : view?.choice.search;
    return text ? t(this, 'resultsFor', { count: total, text }) : t(this, 'productCount', { count: total });
  }

  #progress({ products, total, page, pages }: Listing): string {
    if (pages < 2 || this.pagination === 'none') return '';
    return this.pagination === 'more'
      ? t(this, 'shownOf', { shown: products.length, total })
      : t(this, 'pageOf', { page, pages });
  }

  #renderToolbar(listing?: Listing): TemplateResult {
    const current = viewOf(this)?.choice.sort ?? this.sort;
    const change = ({ target }: Event): void => {
      const sort = (target as HTMLSelectElement).value as Sort;
      goTo(this.#addressOf({ sort: sort === this.sort ? undefined : sort }));
    };
    return html`<div part="toolbar" class="toolbar">
      <p part="count" class="muted">${listing && this.#count(listing)}</p>
      <label class="sort">
        <span class="muted">${t(this, 'sortBy')}</span>
        <select part="sort" @change=${change}>
          ${SORTS.map((sort) => html`<option value=${sort} .selected=${live(sort === current)}>${t(this, `sort.${sort}`)}</option>`)}
        </select>
        ${icon('m7 10 5 5 5-5')}
      </label>
    </div>`;
  }

  #renderCells(listing?: Listing): unknown {
    if (!listing) {
      const length = Math.min(this.perPage, viewOf(this)?.source.ids?.length ?? Infinity);
      return Array.from({ length }, () => html`<li class="waiting"><div class="skeleton"></div></li>`);
    }
    const { template } = this.#copies;
    const drawn = this.#batches.share(listing.products.length);
    const card = ({ id }: Product, index: number): TemplateResult => {
      if (template) return html`<slot name=${slotFor(id)}></slot>`;
      if (index >= drawn) return html`<div class="waiting"><div class="skeleton"></div></div>`;
      return html`<till-product-card
        product=${id}
        ?quick-add=${this.quickAdd}
        ?wishlist=${this.wishlist}
        exportparts="card,media,image,badge,rating,name,price,regular-price,button,heart"
      ></till-product-card>`;
    };
    return repeat(
      listing.products,
      ({ id }) => id,
      (product, index) => html`<li part="item" tabindex="-1">${card(product, index)}</li>`,
    );
  }

  #renderEmpty(): TemplateResult {
    const { picks = {}, min, max, search } = viewOf(this)?.choice ?? {};
    const narrowed = Object.keys(picks).length > 0 || (min ?? max ?? search) !== undefined;
    const clear = (): void => {
      this.#go({ picks: {}, min: undefined, max: undefined, search: undefined }, 0);
    };
    return html`<slot name="empty"
      ><div class="notice">
        <p>${t(this, 'noProducts')}</p>
        ${narrowed ? html`<button class="button quiet" @click=${clear}>${t(this, 'clearChoice')}</button>` : ''}
      </div></slot
    >`;
  }

  #renderError(message: string, shown: number): TemplateResult {
    const retry = (): void => {
      this.#focusAt = shown;
      this.#listing.retry();
    };
    return html`<slot name="fallback"
      ><div class="notice">
        <p part="error" role="alert">${message}</p>
        <button class="button quiet retry" @click=${retry}>${common(this, 'tryAgain')}</button>
      </div></slot
    >`;
  }

  #renderPaging(listing: Listing): unknown {
    const { page, pages, products } = listing;
    if (pages < 2) return '';
    if (this.pagination === 'pages')
      return renderPager(
        this,
        listing,
        (to) => this.#addressOf({ page: to }),
        (to) => {
          this.#go({ page: to }, 0);
        },
      );
    const more = (): void => {
      this.#go({ page: page + 1 }, products.length, true);
    };
    return html`<p class="muted">${this.#progress(listing)}</p>
      ${page < pages ? html`<button part="more" class="button quiet" aria-disabled=${this.#answer.loading} @click=${more}>${t(this, 'loadMore')}</button>` : ''}`;
  }

  override render(): TemplateResult {
    const { error, loading } = this.#answer;
    const listing = this.#shown;
    const source = viewOf(this)?.source;
    const fits = !source || !!source.related || (source.ids?.length ?? Infinity) <= this.perPage;
    if (listing) shared<Onlooker>('analytics', () => ({})).list?.(this, listing.products);
    const paged = this.pagination !== 'none' && !error && (!fits || (listing?.pages ?? 0) > 1);
    const news =
      this.#changed && !loading && !error && listing ? [this.#count(listing), this.#progress(listing)] : [];
    return html`${this.sortable ? this.#renderToolbar(listing) : ''}
      <p class="unseen" role="status">${news.filter(Boolean).join('. ')}</p>
      ${
        (listing ? listing.products.length : !error)
          ? html`<ul
              part="list"
              role="list"
              tabindex="-1"
              aria-label=${t(this, 'products')}
              aria-busy=${loading}
            >
              ${this.#renderCells(listing)}
            </ul>`
          : ''
      }
      ${listing && !listing.products.length && !error ? this.#renderEmpty() : ''}
      ${error ? this.#renderError(explain(this, error), listing?.products.length ?? 0) : ''}
      ${paged ? html`<div class="paging">${listing && this.#renderPaging(listing)}</div>` : ''}
      <slot
        hidden
        @slotchange=${() => {
          this.requestUpdate();
        }}
      ></slot>`;
  }
}

define('till-product-grid', TillProductGrid);

declare global {
  interface HTMLElementTagNameMap {
    'till-product-grid': TillProductGrid;
  }
}
