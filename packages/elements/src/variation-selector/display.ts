import type { ShopConfig } from '@tillkit/core/internal/config';
import { unquote, warn } from '@tillkit/core/internal';
import { findAttribute, plainName, type Attribute, type Option } from '@tillkit/core/internal/variations';
import { coloursOf, isColour, splitColours, type Pairs } from './colours.ts';

const DISPLAYS = ['auto', 'pills', 'swatches', 'images', 'dropdown'] as const;
type Display = (typeof DISPLAYS)[number];

/** How one attribute is shown. */
export interface Look {
  attribute: Attribute;
  display: Exclude<Display, 'auto'>;
  colours: Map<Option, string[]>;
}

const MOST_PILLS = 12;
const COLOUR_WORDS =
  /colou?r|farbe|couleur|kleur|kolor|farg|farve|^cor$|renk|цвет|колір|色|カラー|색|لون|צבע/;

/** Reads `name: value` pairs between commas or semicolons. The name may be left out. Commas in brackets stay. */
const readPairs = (typed: string | null): Pairs =>
  unquote(typed ?? '')
    .split(/[,;\n](?![^(]*\))/)
    .filter((pair) => pair.trim())
    .map((pair) => {
      const [, name = '', value = ''] = /^(?:(.*)[:=])?(.*)$/s.exec(pair) ?? [];
      return [unquote(name), unquote(value)];
    });

function readDisplay(typed: string | null): [name: string, display: Display][] {
  return readPairs(typed).map(([name, word]) => {
    const singular = (text: string): string => text.toLowerCase().replace(/e?s$|e$/, '');
    const display = DISPLAYS.find((allowed) => singular(allowed) === singular(word));
    if (display) return [name, display];
    throw new RangeError(`${DISPLAYS.join(', ')}, or pairs such as "color: swatches, size: dropdown"`);
  });
}

/** Settles each attribute's look from the `display` and `swatches` attributes, tokens and the options' names. */
export function looksOf(
  host: Element,
  attributes: Attribute[],
  display: string,
  swatches: string,
  shop?: ShopConfig,
): Look[] {
  const read = <Value>(name: string, typed: string, reader: (typed: string) => Value[]): Value[] => {
    try {
      return reader(typed);
    } catch (error) {
      warn(`<${host.localName}> cannot read ${name}="${typed}". Use ${(error as Error).message}.`);
      return [];
    }
  };
  const rules = read('display', display, readDisplay);
  const given = read('swatches', swatches, (typed) => {
    const pairs = readPairs(typed);
    if (pairs.every(([name, value]) => name && splitColours(value).every(isColour))) return pairs;
    throw new RangeError('pairs such as "moss: #5b6b3a, sand: tan"');
  });
  const tokens = getComputedStyle(host);

  return attributes.map((attribute) => {
    const { options, key, label } = attribute;
    const colours = new Map(
      options.map((option) => [option, coloursOf(attribute, option, given, tokens, shop)]),
    );
    const rule =
      rules.find(([name]) => name && findAttribute(attributes, name) === attribute) ??
      rules.find(([name]) => !name);
    if (rule && rule[1] !== 'auto') return { attribute, colours, display: rule[1] };

    // "Gold" and "Silver" can be plans, so names alone count only in an attribute that is about colour.
    const aboutColour = [key, label].some((name) => COLOUR_WORDS.test(plainName(name)));
    const painted = options.every((option) => {
      return coloursOf(attribute, option, given, tokens, shop, aboutColour).length;
    });
    const automatic = painted ? 'swatches' : options.length > MOST_PILLS ? 'dropdown' : 'pills';
    return { attribute, colours, display: automatic };
  });
}
