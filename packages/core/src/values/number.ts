/** Code points of the digit zero in Arabic-Indic and Persian writing. */
const ZEROS = [0x660, 0x6f0];

/**
 * Reads a number as people type it: `2`, `２`, `1,5`, `1,234.50`, `1.234,50`, `1 000`.
 * Gives NaN for anything else, and for `1,000` or `1.000`, which mean different numbers in different places.
 */
export function readNumber(typed: string): number {
  const plain = typed
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) =>
      String(ZEROS.map((zero) => digit.charCodeAt(0) - zero).find((n) => n < 10)),
    )
    .replace(/[\s'’](?=\d{3}\b)/g, '')
    .trim();
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(plain)) return NaN;
  const [, whole, , fraction] =
    /^(\d+|\d{1,3}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2\d)[.,](\d+))?$/.exec(plain) ?? [];
  return whole ? Number(`${whole.replace(/\D/g, '')}.${fraction ?? '0'}`) : NaN;
}
