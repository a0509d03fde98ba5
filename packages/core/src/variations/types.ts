export interface Option {
  /** The shop's slug. For an attribute of the product's own, it is the text. */
  value: string;
  label: string;
}

export interface Attribute {
  /** What the cart calls it: `pa_size`, or the name of an attribute of the product's own. */
  key: string;
  /** What forms and links call it: `attribute_pa_size`. */
  field: string;
  label: string;
  options: Option[];
  /** The option that the shop preselects. */
  preset?: Option;
}

/** An option for each attribute, in the attributes' order. A gap is "not chosen yet", or "Any" in a variation. */
export type Choice = readonly (Option | undefined)[];

export interface Variation {
  id: number;
  options: Choice;
}

/** All that a product offers. Where two variations fit a choice, the shop takes the one listed first. */
export interface Matrix {
  attributes: Attribute[];
  variations: Variation[];
}

/** Why a variation cannot be bought. `unavailable` is mostly one with no price. */
export type Flaw = 'sold-out' | 'unavailable';

/** The best that an option can lead to, given the other attributes' choices. */
export type Availability = 'available' | Flaw | 'impossible';
