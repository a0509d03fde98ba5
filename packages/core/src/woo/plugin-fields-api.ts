import type { Cart } from '../cart/types.ts';
import { configOf } from '../config/config.ts';
import type { FieldOption, FieldValues } from '../fields/types.ts';
import type { Countries, PluginField, PluginFields, PluginValues, Section } from '../plugin-fields/types.ts';
import { connectionOf, type Connection, type Shop } from '../shop/shop.ts';
import { accepted } from './http.ts';
import { readCart } from './read-cart.ts';
import { readDefinition, readOptions, type WireField } from './read-plugin-field.ts';
import type { WireCart } from './schemas.ts';
import { sessionOf } from './session.ts';

const NAMESPACE = 'tillkit/fields';

function readField(shop: Connection, countries: Countries, wire: WireField): PluginField {
  const field = readDefinition(wire);
  const query = { ...countries, field: wire.key };
  if (field.type === 'search') {
    field.search = async (text, values, signal) => {
      const context: FieldValues = Object.fromEntries(
        (field.dependsOn ?? []).map((name) => [name, values[name]]),
      );
      const reply = await sessionOf(shop).call(`${NAMESPACE}/options`, {
        query: { ...query, search: text, values: JSON.stringify(context) },
      });
      signal.throwIfAborted();
      return readOptions(accepted(reply) as FieldOption[]);
    };
  }
  if (field.type === 'file') {
    field.upload = async (file, progress, signal) =>
      (await import('./upload.ts')).upload(shop, query, file, progress, signal);
  }
  return field;
}

/** The classic checkout's forms for this shopper's cart, or undefined where there is no plugin. */
export async function loadPluginFields(shop: Shop, countries: Countries): Promise<PluginFields | undefined> {
  if (!(await configOf(shop))) return undefined;
  // The config has listed the countries.
  const reply = await sessionOf(shop).call(NAMESPACE, { query: { ...countries, countries: 'no' } });
  if (reply.status === 404) return undefined;
  const wire = accepted(reply) as Record<Section, WireField[]>;
  const read = (section: Section): PluginField[] =>
    wire[section].map((field) => readField(connectionOf(shop), countries, field));
  // The checkout has its own field for the note.
  const order = read('order').filter((field) => field.extra);
  return { billing: read('billing'), shipping: read('shipping'), order };
}

const toWire = ({ billing, shipping, order }: PluginValues): object => ({
  values: { ...billing, ...shipping, ...order },
});

/** Goes with every order, even with no values: it is what makes the plugin apply the classic forms' rules. */
export const pluginExtensions = (values: PluginValues): Record<string, unknown> => ({
  [NAMESPACE]: toWire(values),
});

export async function postPluginValues(shop: Connection, values: PluginValues): Promise<Cart> {
  const body = { namespace: NAMESPACE, data: toWire(values) };
  return readCart(accepted(await sessionOf(shop).call('cart/extensions', { body })) as WireCart, shop.url);
}
