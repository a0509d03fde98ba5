import type { Image } from '@tillkit/core';
import { html, nothing, type TemplateResult } from 'lit';
import { state } from '../base/decorators.ts';
import { icon } from '../base/icon.ts';
import { define } from '../base/define.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { styles } from './gallery.styles.ts';
import { t } from './strings.ts';
import { centre, showSlide, slideFor, slideShown } from './track.ts';

const NO_PICTURE = 'M4 5h16v14H4zM4 16l4.5-4.5 4 4 2.5-2.5 5 5M15 9h.01';
const ENLARGE = 'M14 5h5v5M10 19H5v-5M19 5l-5 5M5 19l5-5';
const CLOSE = 'M6 6l12 12M18 6 6 18';
const BACK = 'm14.5 6-6 6 6 6';
const FORWARD = 'm9.5 6 6 6-6 6';

/**
 * A product's pictures, with thumbnails, swiping, arrow keys and a lightbox. It turns to the chosen variation's.
 *
 * @tag till-gallery
 * @slot empty - Shown for a product with no picture.
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart frame - The frame around the pictures.
 * @csspart image - Each picture.
 * @csspart thumbnails - The strip of thumbnails.
 * @csspart thumbnail - Each thumbnail's button.
 * @csspart lightbox - The dialog.
 * @cssprop [--till-image-ratio=1] - The frame's aspect ratio.
 * @cssprop [--till-image-fit=contain] - How a picture of another shape fills the frame.
 * @fires till-error - The product could not be loaded.
 */
export class TillGallery extends ProductElement {
  static override styles = [baseStyles, styles];

  @state() private index = 0;
  @state() private enlarged = false;
  #images: Image[] = [];
  #followed?: string;
  /** False while the index follows a swipe, which must not be interrupted. */
  #mustScroll = false;
  #hasTurned = false;

  protected override willUpdate(): void {
    super.willUpdate();
    const { product, variation } = this.state;
    const own = product?.images ?? [];
    const chosen = variation?.images[0];
    this.#images = chosen && !own.some(({ src }) => src === chosen.src) ? [chosen, ...own] : own;
    if (!this.#images.length) this.enlarged = false;
    const followed = [product?.url, chosen?.src].join();
    if (followed !== this.#followed) this.#show(this.#images.findIndex(({ src }) => src === chosen?.src));
    this.#followed = followed;
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (dialog && !dialog.open) dialog.showModal();
    const mustScroll = this.#mustScroll;
    this.#mustScroll = false;
    // Scrolling lays the whole page out, which the first picture can do without.
    if (!(this.#hasTurned ||= this.index > 0)) return;
    if (mustScroll)
      for (const track of this.renderRoot.querySelectorAll('.track')) showSlide(track, this.index);
    const strip = this.renderRoot.querySelector('.strip');
    if (strip) centre(strip, this.index);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.enlarged = false;
    this.#mustScroll = true;
  }

  #show(index: number): void {
    this.index = Math.max(0, Math.min(index, this.#images.length - 1));
    this.#mustScroll = true;
    this.requestUpdate();
  }

  async #focusCurrent(row: Element | null): Promise<void> {
    await this.updateComplete;
    row?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  }

  #onKey(event: KeyboardEvent): void {
    const index = slideFor(event, this, this.index, this.#images.length);
    if (index === undefined) return;
    event.preventDefault();
    this.#show(index);
    if (!this.enlarged) void this.#focusCurrent((event.target as Element).parentElement);
  }

  #onScroll({ target }: { target: Element }): void {
    const inFront = !!target.closest('dialog') === this.enlarged;
    if (inFront && target.clientWidth && !this.#mustScroll) this.index = slideShown(target);
  }

  #enlarge(enlarged: boolean): void {
    this.enlarged = enlarged;
    this.#show(this.index);
    if (!enlarged) void this.#focusCurrent(this.renderRoot.querySelector('.track'));
  }

  #place(index: number): { number: number; count: number } {
    return { number: index + 1, count: this.#images.length };
  }

  #renderSlide({ src, srcset, alt }: Image, index: number, name: string): TemplateResult {
    return html`<button
      type="button"
      tabindex=${index === this.index ? 0 : -1}
      aria-label=${t(this, 'enlargePicture', this.#place(index))}
      aria-description=${alt || nothing}
      aria-haspopup="dialog"
      @click=${() => {
        this.index = index;
        this.#enlarge(true);
      }}
    >
      <img
        part="image"
        loading=${index ? 'lazy' : 'eager'}
        sizes=${this.clientWidth ? `${this.clientWidth}px` : '100vw'}
        srcset=${srcset || nothing}
        src=${src}
        alt=${alt || name}
      />
    </button>`;
  }

  #renderThumbnail({ thumbnail }: Image, index: number): TemplateResult {
    return html`<button
      type="button"
      part="thumbnail"
      tabindex=${index === this.index ? 0 : -1}
      aria-current=${index === this.index}
      aria-label=${t(this, 'pictureOf', this.#place(index))}
      @click=${() => {
        this.#show(index);
      }}
    >
      <img loading="lazy" src=${thumbnail} alt="" />
    </button>`;
  }

  #renderLightbox(name: string): TemplateResult {
    const turn = (label: 'previousPicture' | 'nextPicture', index: number, path: string): TemplateResult =>
      html`<button
        type="button"
        class="round turn"
        aria-label=${t(this, label)}
        aria-disabled=${!this.#images[index]}
        @click=${() => {
          this.#show(index);
        }}
      >
        ${icon(path)}
      </button>`;
    return html`<dialog
      part="lightbox"
      aria-label=${t(this, 'galleryOf', { name })}
      @close=${() => {
        this.#enlarge(false);
      }}
    >
      <button
        type="button"
        class="round corner"
        aria-label=${t(this, 'closePictures')}
        @click=${() => this.renderRoot.querySelector('dialog')?.close()}
      >
        ${icon(CLOSE)}
      </button>
      <div class="track" tabindex="0" @scroll=${this.#onScroll}>
        ${this.#images.map(({ src, alt }) => html`<img loading="lazy" src=${src} alt=${alt || name} />`)}
      </div>
      <div class="turns" ?hidden=${this.#images.length < 2}>
        ${turn('previousPicture', this.index - 1, BACK)}
        <p role="status">${t(this, 'pictureOf', this.#place(this.index))}</p>
        ${turn('nextPicture', this.index + 1, FORWARD)}
      </div>
    </dialog>`;
  }

  override render(): TemplateResult {
    const { product, error } = this.state;
    const images = this.#images;
    if (error) return html`<slot name="fallback"></slot>`;
    if (!product) return html`<div part="frame" class="frame skeleton"></div>`;
    if (!images.length) {
      return html`<div part="frame" class="frame blank">
        <slot name="empty"
          ><span role="img" aria-label=${t(this, 'noPicture')}>${icon(NO_PICTURE)}</span></slot
        >
      </div>`;
    }
    const { name } = product;
    return html`<div
      part="frame"
      class="frame"
      role="group"
      aria-label=${t(this, 'galleryOf', { name })}
      @keydown=${this.#onKey}
    >
      <div class="track" @scroll=${this.#onScroll}>
        ${images.map((image, index) => this.#renderSlide(image, index, name))}
      </div>
      <span class="round corner hint">${icon(ENLARGE)}</span>
      ${images.length > 1 ? html`<div part="thumbnails" class="strip">${images.map((image, index) => this.#renderThumbnail(image, index))}</div>` : ''}
      ${this.enlarged ? this.#renderLightbox(name) : ''}
    </div>`;
  }
}

define('till-gallery', TillGallery);

declare global {
  interface HTMLElementTagNameMap {
    'till-gallery': TillGallery;
  }
}
