import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../base/icon.ts';
import { t } from './strings.ts';

/** The first, the last and those around the current one. 0 stands for a gap. */
export function pageNumbers(page: number, pages: number): number[] {
  const near = [...new Set([1, page - 1, page, page + 1, pages])].filter((n) => n >= 1 && n <= pages);
  return near.flatMap((number, index) => {
    const skipped = number - (near[index - 1] ?? 0) - 1;
    return skipped ? [skipped === 1 ? number - 1 : 0, number] : number;
  });
}

/** Real links, so that a page can be opened in a new tab. */
export function renderPager(
  host: Element,
  { page, pages }: { page: number; pages: number },
  addressOf: (page: number) => string,
  turnTo: (page: number) => void,
): TemplateResult {
  const link = (to: number, label: string, content: unknown): TemplateResult =>
    html`<a
      part="page ${to === page ? 'current-page' : ''}"
      href=${addressOf(to)}
      aria-label=${label}
      aria-current=${to === page ? 'page' : nothing}
      @click=${(event: MouseEvent) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        turnTo(to);
      }}
      >${content}</a
    >`;
  return html`<nav part="pagination" aria-label=${t(host, 'pagination')}>
    ${page > 1 ? link(page - 1, t(host, 'previousPage'), icon('m14.5 6-6 6 6 6')) : ''}
    ${pageNumbers(page, pages).map((number) =>
      number
        ? link(number, t(host, 'pageNumber', { page: number }), number)
        : html`<span class="muted" aria-hidden="true">…</span>`,
    )}
    ${page < pages ? link(page + 1, t(host, 'nextPage'), icon('m9.5 6 6 6-6 6')) : ''}
  </nav>`;
}
