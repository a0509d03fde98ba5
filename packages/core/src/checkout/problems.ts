import type { FormProblem } from '../order/types.ts';
import { twinOf } from './layout.ts';
import { byGroup, GROUPS, type ByGroup, type CheckoutField, type Group } from './types.ts';

export interface SortedProblems {
  /** Messages by field name. */
  errors: ByGroup<Record<string, string>>;
  /** Those whose field could not be told. */
  rest: string[];
}

const PLACES: Record<NonNullable<FormProblem['group']>, readonly Group[]> = {
  billing: ['contact', 'billing'],
  shipping: ['shipping'],
  additional: ['contact', 'order'],
  extra: GROUPS,
};

/** Without the plugin our labels are not the shop's, which differ by country. */
const SYNONYMS: Record<string, string[] | undefined> = {
  postcode: ['postcode', 'postal code', 'zip', 'eircode', 'pin code'],
  state: ['state', 'province', 'county', 'prefecture', 'region', 'canton', 'department'],
};

/** The length of the longest name for a field that stands in a message as a whole word. */
function mention(message: string, { name, label }: CheckoutField): number {
  const words = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  const found = [label, ...(SYNONYMS[name] ?? [])].filter((text) => words(message).includes(words(text)));
  return Math.max(0, ...found.map((text) => text.length));
}

/** Finds each problem's field among those on show, by name or else by the label in its message. */
export function sortProblems(
  problems: FormProblem[],
  fields: ByGroup<CheckoutField[]>,
  shared: boolean,
): SortedProblems {
  const sorted: SortedProblems = { errors: byGroup(() => ({})), rest: [] };
  for (const { group, name, message } of problems) {
    // With one address for both, a field may show in either part.
    const either =
      (group === 'billing' && shared) || (group === 'shipping' && (shared || !fields.shipping.length));
    const places = either ? (['contact', 'shipping', 'billing'] as const) : group ? PLACES[group] : GROUPS;
    const scored = places.flatMap((place) =>
      fields[place]
        .filter(({ type }) => type !== 'hidden')
        .map((field) => ({
          place,
          field,
          score: name
            ? Number(field.name === name || (shared && field.name === twinOf(name)))
            : mention(message, field),
        })),
    );
    const [best, next] = scored.sort((a, b) => b.score - a.score);
    if (best?.score && best.score !== next?.score) sorted.errors[best.place][best.field.name] ??= message;
    else if (!sorted.rest.includes(message)) sorted.rest.push(message);
  }
  return sorted;
}
