const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#039;',
};

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => entities[character] ?? character);

export const unescapeHtml = (html: string): string =>
  Object.entries(entities).reduceRight((text, [plain, entity]) => text.replaceAll(entity, plain), html);

export const stripTags = (html: string): string => html.replace(/<[^<>]*>/g, '');

/** A title as WordPress's database holds it. */
export const asStored = (text: string): string => stripTags(text).replaceAll('&', '&amp;');

/** Text as WordPress prints it: curly quotes, dashes and inch marks, all as entities. */
export function typeset(text: string, ampersand = '&amp;'): string {
  return text
    .replaceAll('&', ampersand)
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/(^|[\s([])"/g, '$1&#8220;')
    .replace(/(\d)"/g, '$1&#8243;')
    .replaceAll('"', '&#8221;')
    .replace(/(^|\s)'/g, '$1&#8216;')
    .replaceAll("'", '&#8217;')
    .replaceAll(' - ', ' &#8211; ');
}

/** A WordPress slug: lower case, hyphens, and anything beyond ASCII percent-encoded. */
export function slugify(text: string): string {
  return text
    .toLowerCase()
    .replace(/&#?\w+;/g, '')
    .replace(/[\u0080-\ud7ff\ue000-\u{10ffff}]+/gu, (run) => encodeURIComponent(run).toLowerCase())
    .replace(/[./]/g, '-')
    .replace(/[^%a-z0-9 _-]/g, '')
    .replace(/[\s-]+/g, '-')
    .replace(/^-|-$/g, '');
}

/** 32 hexadecimal digits that depend only on the value. Not cryptographic. */
export function digest(value: unknown): string {
  const text = JSON.stringify(value);
  return [0x811c9dc5, 0x9e3779b9, 0x85ebca6b, 0xc2b2ae35]
    .map((seed) => {
      let hash = seed;
      for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), 0x5bd1e995);
        hash ^= hash >>> 15;
      }
      return (hash >>> 0).toString(16).padStart(8, '0');
    })
    .join('');
}

export const randomHex = (): string => digest([...crypto.getRandomValues(new Uint32Array(4))]);
