import type { FieldValues } from '../fields/types.ts';
import { stored } from '../shop/storage.ts';
import { byGroup, type ByGroup } from './types.ts';

/** What a shopper has typed. It lies over the addresses that the shop holds. */
export interface Draft {
  typed: ByGroup<FieldValues>;
  /** Whether the billing address is a different one, once the shopper has said. */
  separate?: boolean;
}

export interface DraftStore {
  read(customer: number): Draft;
  write(customer: number, draft: Draft): void;
  clear(): void;
}

const readValues = (values: unknown): FieldValues =>
  Object.fromEntries(
    Object.entries(typeof values === 'object' ? (values ?? {}) : {}).filter(([, value]) =>
      ['string', 'boolean'].includes(typeof value),
    ),
  );

export function draftStore(shopUrl: string): DraftStore {
  const entry = stored<Draft & { customer: number }>(`v1:checkout:${shopUrl}`, 'sessionStorage');
  return {
    read(customer) {
      const kept = entry.read();
      // A guest's draft carries over a sign-in. A customer's is for that customer alone.
      const { typed, separate } = kept.customer && kept.customer !== customer ? ({} as typeof kept) : kept;
      return {
        typed: byGroup((group) => readValues((typed as Partial<ByGroup<unknown>> | undefined)?.[group])),
        separate: typeof separate === 'boolean' ? separate : undefined,
      };
    },
    write: (customer, draft) => void entry.write({ customer, ...draft }),
    clear: () => void entry.write({ customer: undefined, typed: undefined, separate: undefined }),
  };
}
