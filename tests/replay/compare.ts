/** Values that differ from one run of the real shop to the next, and so say nothing about the simulator. */
const volatile = [
  /\._links$/,
  /\.reviewer_avatar_urls$/,
  /\.order_(id|number)$/,
  /^GET \/order\/.* body(\.items\.\d+)?\.id$/,
  /\.headers\.(Nonce|Nonce-Timestamp|Cart-Token|Cart-Hash|Allow)$/,
  // Of the checkout's schema, the simulator keeps only the fields.
  /^OPTIONS .* body\.(endpoints|schema\.(?!properties($|\.(additional_fields|\w+_address|payment_method)))[^.]+.*)$/,
  /^OPTIONS .*\.(description|context|(shipping_address|payment_method)\.required)$/,
];

/** Text that clients act on. All other text is wording, which the simulator has its own of. */
const meaningfulText =
  /\.(code|status|type|slug|sku|name|value|attribute|raw_attribute|taxonomy|rate|rate_id|method_id|class|state|country|payment_method|payment_status|currency_\w+|enum\.\d+)$/;

const isNumeric = (value) => typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
const kindOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** Lists where a simulated reply departs from the recorded one: in shape, codes, numbers and flags. */
export function differences(recorded, simulated, path) {
  if (volatile.some((pattern) => pattern.test(path))) return [];
  const mismatch = () => [`${path}: recorded ${brief(recorded)}, simulated ${brief(simulated)}`];
  if (kindOf(recorded) !== kindOf(simulated)) return mismatch();

  if (kindOf(recorded) === 'array' || kindOf(recorded) === 'object') {
    // An order's item data is keyed by database row.
    const [left, right] = [recorded, simulated].map((value) =>
      path.endsWith('.item_data') ? Object.values(value) : value,
    );
    const keys = new Set([...Object.keys(left), ...Object.keys(right)]);
    return [...keys].flatMap((key) => differences(left[key], right[key], `${path}.${key}`));
  }

  const isProse = String(recorded).startsWith('https://') || path.includes('.data.params.');
  const isWording =
    typeof recorded === 'string' && !isNumeric(recorded) && (isProse || !meaningfulText.test(path));
  return isWording || recorded === simulated ? [] : mismatch();
}

const brief = (value) => JSON.stringify(value)?.slice(0, 80);
