import type { ShopConfig } from '@tillkit/core/internal/config';
import { findOption, plainName, type Attribute, type Option } from '@tillkit/core/internal/variations';

export type Pairs = [name: string, value: string][];

/** Words that CSS takes for a colour, but a shopper would not. */
const KEYWORDS =
  /^(inherit|initial|unset|revert|transparent|canvas|field|highlight|mark|menu|window|background)$/;

export const isColour = (text: string): boolean => CSS.supports('color', text);

/** A slash parts the halves of a two-tone swatch. */
export const splitColours = (text: string): string[] =>
  text.split(/\/(?![^(]*\))/).map((part) => part.trim());

/** "Dark Green" is `darkgreen`, and "Navy Blue" is `navy`. "Rose Gold" is nothing, rather than `gold`. */
function namedColour(name: string): string | undefined {
  const words = plainName(name).split('-');
  const known = (word: string): boolean => !KEYWORDS.test(word) && isColour(word);
  if (known(words.join(''))) return words.join('');
  return words.length === 2 && words.every(known) ? words[0] : undefined;
}

/**
 * An option's colour, or its two. This is the one place that decides: the `swatches` attribute, then a
 * `--till-swatch-*` token, then the shop's own colour, then the option's name.
 */
export function coloursOf(
  attribute: Attribute,
  option: Option,
  given: Pairs,
  tokens: CSSStyleDeclaration,
  shop: ShopConfig | undefined,
  byName = true,
): string[] {
  const typed = given.find(([name]) => findOption(attribute, name) === option);
  if (typed) return splitColours(typed[1]);

  const token = `--till-swatch-${plainName(option.value)}`;
  if (isColour(tokens.getPropertyValue(token))) return [`var(${token})`];

  const supplied = shop?.swatches[attribute.key]?.[option.value];
  if (supplied && isColour(supplied)) return [supplied];

  if (!byName) return [];
  const halves = option.label.split(/[/&]/).map(namedColour);
  if (halves.length <= 2 && halves.every((half) => half !== undefined)) return halves;
  const fromSlug = halves.length === 1 && namedColour(option.value);
  return fromSlug ? [fromSlug] : [];
}
