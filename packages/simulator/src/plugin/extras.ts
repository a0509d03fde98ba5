/** The plugin's product meta and options, as tests/shop/test-shop/product-extras.php registers them. */
import { title, type Product } from '../catalog/product.ts';
import { ApiError } from '../http/errors.ts';
import type { Values } from '../http/params.ts';
import type { Visit } from '../visit.ts';

interface Option {
  key: string;
  label: string;
  type: 'text' | 'textarea' | 'select' | 'checkbox';
  required?: boolean;
  maxLength?: number;
  choices?: string[];
  products: number[];
  category?: string;
}

export interface FilledOption {
  label: string;
  text: string;
}

const META = { material: 'Material', care: 'Care & <use>' };

const META_VALUES: Record<number, Record<string, string> | undefined> = {
  101: { material: 'Enamel on steel', care: '<b>Hand</b> wash & dry' },
  200: { material: 'Organic cotton', care: '0' },
  201: { material: 'Recycled cotton' },
};

const OPTIONS: Option[] = [
  { key: 'engraving', label: 'Engraving', type: 'text', required: true, maxLength: 12, products: [323, 220] },
  { key: 'gift_note', label: 'Gift note', type: 'textarea', maxLength: 200, products: [323, 105, 107, 200] },
  {
    key: 'ribbon',
    label: 'Ribbon',
    type: 'select',
    choices: ['Red', 'Black & <white>', '0'],
    products: [323],
    category: 'bags',
  },
  { key: 'wrap', label: 'Wrap it', type: 'checkbox', products: [323] },
];

export const extrasConfig = {
  meta: { keys: Object.keys(META) },
  options: { keys: OPTIONS.map(({ key }) => key) },
};

function optionsOf(product: Product): Option[] {
  const { id, categories } = product.parent ?? product;
  return OPTIONS.filter(
    ({ products, category }) => products.includes(id) || categories.some(({ slug }) => slug === category),
  );
}

export const requiresOptions = (visit: Visit, product: Product): boolean =>
  visit.hasPlugin && optionsOf(product).some(({ required }) => required);

function optionsJson(product: Product): Values[] {
  const json = ({ key, label, type, required = false, maxLength, choices = [] }: Option): Values => ({
    key,
    label,
    type,
    required,
    max_length: maxLength ?? null,
    choices,
  });
  if (product.type !== 'grouped') return optionsOf(product).map(json);
  return [...new Set(product.children.flatMap(optionsOf))].map((option) => ({
    ...json(option),
    products: product.children.filter((child) => optionsOf(child).includes(option)).map(({ id }) => id),
  }));
}

export function extensionsJson(visit: Visit, product: Product): Values {
  if (!visit.hasPlugin) return {};
  const values = { ...META_VALUES[product.parent?.id ?? 0], ...META_VALUES[product.id] };
  const meta = Object.entries(META).flatMap(([key, label]) =>
    key in values ? { key, label, value: values[key] } : [],
  );
  return { tillkit: { meta, options: optionsJson(product) } };
}

const refuse = (code: string, message: string): ApiError =>
  new ApiError(400, `tillkit_option_${code}`, message);

function readValue({ label, type, required, maxLength = Infinity, choices }: Option, sent: unknown): string {
  if (typeof sent === 'object') throw refuse('invalid', `"${label}" must be text.`);
  let value = String(sent)
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\t\n\x80-\x9f])\p{Cc}/gu, '')
    .trim();
  if (type === 'text') value = value.replaceAll('\n', ' ');
  if (type === 'checkbox') {
    if (!/^(|1|true|yes|on|0|false|no|off)$/i.test(value))
      throw refuse('invalid', `"${label}" must be yes or no.`);
    value = /^(1|true|yes|on)$/i.test(value) ? 'Yes' : '';
  }
  if (!value && required) throw refuse('required', `"${label}" is required.`);
  if (value && choices && !choices.includes(value))
    throw refuse('bad_choice', `Pick one of the choices for "${label}".`);
  if (Array.from(value).length > maxLength)
    throw refuse('too_long', `"${label}" can have at most ${maxLength} characters.`);
  return value;
}

/** Checks a request's `tillkit_options`. A shop without the plugin ignores them. */
export function readOptions(visit: Visit, product: Product, sent: unknown): FilledOption[] {
  if (!visit.hasPlugin) return [];
  if (typeof (sent ?? {}) !== 'object') throw refuse('invalid', 'Send the options as values by key.');
  const values = (sent ?? {}) as Values;
  const options = optionsOf(product);
  for (const key of Object.keys(values)) {
    const known = OPTIONS.find((option) => option.key === key);
    if (!known) throw refuse('unknown', `The shop has no option "${key}". Reload the page and try again.`);
    if (!options.includes(known))
      throw refuse('not_offered', `"${known.label}" is not offered for ${title(product)}.`);
  }
  return options
    .map((option) => ({ label: option.label, text: readValue(option, values[option.key] ?? '') }))
    .filter(({ text }) => text);
}
