import { blankAddresses, type AddressKind } from '../cart/addresses.ts';
import { shopData, type Condition, type FieldData } from '../data.ts';
import { invalidParam, invalidParams } from '../http/errors.ts';
import { isRecord, type Values } from '../http/params.ts';

const orderFields = (['contact', 'order'] as const).flatMap((location) =>
  shopData.additional_fields.filter((field) => field.location === location),
);

const paymentChoices = ['', ...shopData.payment_methods];

const choicesOf = (field: FieldData): string[] | undefined =>
  field.options && [...field.options.map(({ value }) => value), ''];

function meets(value: unknown, condition: Condition): boolean {
  if ('const' in condition && value !== condition.const) return false;
  if (!isRecord(value)) return true;
  return (
    (condition.required ?? []).every((name) => name in value) &&
    Object.entries(condition.properties ?? {}).every(
      ([name, inner]) => !(name in value) || meets(value[name], inner),
    )
  );
}

/** The saved contact and order fields with the sent ones laid over them. */
export function readFields(saved: Values, sent: Values, { isFinal }: { isFinal: boolean }): Values {
  const values = { ...saved };
  for (const field of orderFields) {
    const { id, label, location } = field;
    const value = sent[id];
    if (value === undefined) continue;
    if (choicesOf(field)?.includes(String(value)) === false) {
      const message = `"${label}" has no such choice.`;
      throw invalidParam('additional_fields', 'rest_not_in_enum', message, { location, key: id });
    }
    values[id] = field.type === 'checkbox' ? Boolean(value) : String(value);
  }

  const document = { checkout: { additional_fields: values } };
  const missing = orderFields.find(
    ({ id, required }) => required && meets(document, required) && !values[id],
  );
  if (missing && isFinal) {
    const problem = {
      code: 'woocommerce_required_checkout_field',
      message: `Fill in "${missing.label}".`,
      data: { key: missing.id },
    };
    throw invalidParams({ additional_fields: problem }, { isBeforeRoute: false });
  }
  return values;
}

function fieldSchema(field: FieldData) {
  const type = field.type === 'checkbox' ? 'boolean' : 'string';
  return { description: field.label, type, required: false, enum: choicesOf(field) };
}

function addressSchema(kind: AddressKind) {
  const properties = Object.keys(blankAddresses({ country: '', state: '' })[kind]).map((name) => {
    const custom = shopData.additional_fields.find(({ id }) => id === name);
    return [
      name,
      custom ? fieldSchema(custom) : { description: name, type: 'string', required: true },
    ] as const;
  });
  return { type: 'object', properties: Object.fromEntries(properties), required: kind === 'billing' };
}

/** The reply to `OPTIONS /checkout`, cut down to the parts that describe fields. */
export function describeCheckout(): Values {
  const properties = {
    customer_note: { type: 'string', required: false },
    billing_address: addressSchema('billing'),
    shipping_address: addressSchema('shipping'),
    payment_method: { type: 'string', enum: paymentChoices, required: false },
    create_account: { type: 'boolean', required: false },
    additional_fields: {
      type: 'object',
      properties: Object.fromEntries(orderFields.map((field) => [field.id, fieldSchema(field)])),
      required: false,
    },
  };
  const endpoints = [
    { methods: ['GET'], args: {} },
    { methods: ['POST'], args: properties },
    { methods: ['POST', 'PUT', 'PATCH'], args: properties },
  ];
  return {
    namespace: 'wc/store/v1',
    methods: endpoints.flatMap(({ methods }) => methods),
    endpoints,
    schema: { title: 'checkout', type: 'object', properties },
  };
}
