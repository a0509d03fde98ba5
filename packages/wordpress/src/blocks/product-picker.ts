import { h, SIZED, wp, type Rendered } from './wordpress.ts';

interface Option {
  value: string;
  label: string;
}

interface Found {
  id: number;
  name: string;
  sku: string;
}

const TYPING_PAUSE = 200;

function optionOf({ id, name, sku }: Found): Option {
  const label = `${name.replace(/<[^>]*>/g, '')} (${sku || id})`;
  return { value: String(id), label: wp.htmlEntities.decodeEntities(label) };
}

/** The products that a Store API query finds, or undefined when the shop does not answer. */
function useProducts(query: string): Option[] | undefined {
  const [options, setOptions] = wp.element.useState<Option[] | undefined>([]);
  wp.element.useEffect(() => {
    if (!query) return undefined;
    const request = new AbortController();
    const timer = setTimeout(() => {
      wp.apiFetch<Found[]>({ path: `/wc/store/v1/products?${query}`, signal: request.signal }).then(
        (found) => setOptions(found.map(optionOf)),
        () => request.signal.aborted || setOptions(undefined),
      );
    }, TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [query]);
  return options;
}

/** Searches by name or SKU. An id or `sku:CODE` can be taken as typed, which is how a variation is chosen. */
export function ProductPicker({ value, onChange }: { value: string; onChange(id?: string): void }): Rendered {
  const [typed, setTyped] = wp.element.useState('');
  const found = useProducts(`per_page=20&search=${encodeURIComponent(typed)}`);
  const named = useProducts(/^\d+$/.test(value) ? `include=${value}` : '');
  const literal = (text: string): Option[] => (text ? [{ value: text, label: text }] : []);
  const options = [
    ...(found ?? []),
    ...(named ?? []).filter((option) => option.value === value),
    ...literal(value),
    ...literal(/^(\d+|sku:.+)$/i.test(typed) ? typed : ''),
  ];
  return h(wp.components.ComboboxControl, {
    ...SIZED,
    label: wp.i18n.__('Product', 'tillkit'),
    help: found
      ? wp.i18n.__('Search by name or SKU. Leave it empty for the current product.', 'tillkit')
      : wp.i18n.__('The shop did not answer. Type an id or sku:CODE.', 'tillkit'),
    value: value || null,
    options: options.filter((one, at) => options.findIndex((other) => other.value === one.value) === at),
    onFilterValueChange: (text: string) => setTyped(text.trim()),
    onChange: (id: string | null) => onChange(id ?? undefined),
  });
}
