import { errorMessages } from '../errors.ts';
import type { FormProblem } from '../order/types.ts';
import { toText } from './text.ts';

interface WireDetail {
  code?: string;
  message?: string;
  data?: { key?: string } | null;
  additional_errors?: WireDetail[];
}

export interface WireRefusal {
  code?: string;
  message?: string;
  data?: {
    params?: Record<string, string> | string[];
    details?: Record<string, WireDetail | undefined>;
    errors?: Record<string, string[] | Record<string, string>>;
    tillkit_fields?: Record<string, string>;
  } | null;
  additional_errors?: WireRefusal[];
}

const GROUPS: Record<string, FormProblem['group']> = {
  billing: 'billing',
  billing_address: 'billing',
  shipping: 'shipping',
  shipping_address: 'shipping',
  additional_fields: 'additional',
};

/** Messages are in the shop's language, so only codes and keys can name a field. */
const fieldIn = (code = ''): string | undefined =>
  /(?:invalid|missing)[_-](email|phone|postcode|state|country)/.exec(code)?.[1];

function listProblems({ code, message, data }: WireRefusal): FormProblem[] {
  const problems: FormProblem[] = [];
  const add = (group: FormProblem['group'], name: string | undefined, text?: string): void => {
    problems.push({ group, name: group && name, message: toText(text) || errorMessages.refused });
  };

  for (const [name, text] of Object.entries(data?.tillkit_fields ?? {})) add('extra', name, text);
  for (const [param, text] of Object.entries(Array.isArray(data?.params) ? {} : (data?.params ?? {}))) {
    const first = data?.details?.[param] ?? { message: text };
    for (const detail of [first, ...(first.additional_errors ?? [])])
      add(GROUPS[param], detail.data?.key ?? fieldIn(detail.code), detail.message);
  }
  for (const [address, texts] of Object.entries(data?.errors ?? {}))
    for (const text of Object.values(texts)) add(GROUPS[address], undefined, text);

  if (problems.length) return problems;
  if (/(invalid|missing)[_-]email|email-exists/.test(code ?? '')) add('billing', 'email', message);
  else add(undefined, undefined, message);
  return problems;
}

/** Reads all three shapes of a refused checkout, and the plugin's own. */
export const readProblems = (refusal: WireRefusal): FormProblem[] =>
  [refusal, ...(refusal.additional_errors ?? [])].flatMap(listProblems);
