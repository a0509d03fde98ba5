/** A piece of product meta that the shop's owner has made public. */
export interface MetaField {
  key: string;
  label: string;
  value: string;
}

/** Something that a shopper can fill in for a cart line. */
export interface ProductOption {
  key: string;
  label: string;
  type: 'text' | 'textarea' | 'select' | 'checkbox';
  required: boolean;
  /** In code points, as the shop counts. */
  maxLength?: number;
  choices: string[];
  /** On a grouped product: the children that take it. */
  products?: number[];
}

/** A list is absent when the plugin is missing, or its module is off. */
export interface Extras {
  meta?: MetaField[];
  options?: ProductOption[];
}
