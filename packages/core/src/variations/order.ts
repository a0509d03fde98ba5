const NUMBER = /(?:(\d+) )?(\d+)\/(\d+)|\d+(?:[.,]\d+)?/g;
const WORDS: Record<string, string | undefined> = { extra: 'x', small: 's', medium: 'm', large: 'l' };

/** M is 0, L is 1, XL is 2, XS is -2. A span such as S/M counts as its first size. */
function clothingSize(label: string): number[] | undefined {
  const short = label
    .toLowerCase()
    .replace(/[a-z]+/g, (word) => WORDS[word] ?? word)
    .replace(/[\s-]/g, '');
  const [, times, extras = '', size] = /^(?:(\d)x|(x*))([sml])(?:\/?\d?x*[sml])?$/.exec(short) ?? [];
  return size ? [('sml'.indexOf(size) - 1) * (1 + Number(times ?? extras.length))] : undefined;
}

const numbersIn = (label: string): number[] =>
  [...label.matchAll(NUMBER)].map(([text, whole = 0, above, below]) =>
    // A comma before three digits groups thousands.
    below
      ? Number(whole) + Number(above) / Number(below)
      : Number(text.replace(/,(?=\d{3}$)/, '').replace(',', '.')),
  );

/** Databases and browsers disagree about punctuation, so either kind of alphabetical order counts. */
function isAlphabetical(labels: string[]): boolean {
  const ordered = (fits: (a: string, b: string) => boolean): boolean =>
    labels.slice(1).every((label, index) => fits(labels[index] ?? '', label));
  return ordered((a, b) => a.toLowerCase() <= b.toLowerCase()) || ordered((a, b) => a.localeCompare(b) <= 0);
}

/**
 * Puts clothing sizes and numbers in their natural order. A shop that has set no order sends them
 * alphabetically, so any other order is kept. So are numbers in differing units, such as 1 kg and 500 g.
 */
export function naturalOrder<Option extends { label: string }>(options: Option[]): Option[] {
  const labels = options.map(({ label }) => label);
  if (!isAlphabetical(labels)) return options;
  const sized = labels.every(clothingSize);
  if (!sized && new Set(labels.map((label) => label.replace(NUMBER, '#'))).size > 1) return options;
  const measure = ({ label }: Option): number[] => (sized && clothingSize(label)) || numbersIn(label);
  return [...options].sort((a, b) => {
    const other = measure(b);
    return measure(a).reduce((order, number, index) => order || number - (other[index] ?? 0), 0);
  });
}
