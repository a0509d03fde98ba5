import { atom, type ReadableAtom } from 'nanostores';
import type { CartAddition } from '../cart/types.ts';
import type { Contributor, ProductScope } from '../catalog/scope.ts';
import type { Product } from '../catalog/types.ts';
import { extrasOf } from '../woo/read-extras.ts';
import type { ProductOption } from './types.ts';

/** `unused`: filled in on a group, where none of the chosen children takes it. */
export type OptionProblem = 'missing' | 'too-long' | 'unused';

/** An element that shows some of the options. */
export interface FormMember {
  shows(option: ProductOption): boolean;
  focus(option: ProductOption): void;
  /** What a cart line says for a ticked box. */
  ticked(): string;
}

/** What a shopper has entered for a product. Every `till-option` of a scope shares it, and it outlasts a move. */
export interface OptionForm {
  options: ProductOption[];
  /** Values as typed, by key. It also changes when a problem comes to be shown. */
  $values: ReadableAtom<ReadonlyMap<string, string>>;
  set(option: ProductOption, value: string): void;
  /** Nothing is called missing until the shopper has been at it, or has pressed the button. */
  touch(option: ProductOption): void;
  problemOf(option: ProductOption): OptionProblem | undefined;
  /** Takes part in additions until the returned function is called. */
  join(member: FormMember): () => void;
}

/** Counts as the shop does: in code points, without the space around the text. */
export const lengthOf = (value: string): number => Array.from(value.trim()).length;

function createForm(scope: ProductScope, product: Product): OptionForm {
  const options = extrasOf(product).options ?? [];
  const $values = atom<ReadonlyMap<string, string>>(new Map());
  const members = new Set<FormMember>();
  const touched = new Set<ProductOption>();
  let unused: ProductOption[] = [];
  let claimed = false;

  const valueOf = ({ key }: ProductOption): string => $values.get().get(key)?.trim() ?? '';
  const memberFor = (option: ProductOption): FormMember | undefined =>
    [...members].find((member) => member.shows(option));
  const takes = ({ id }: CartAddition, { products }: ProductOption): boolean =>
    products?.includes(id) ?? true;

  function touch(...some: ProductOption[]): void {
    for (const option of some) touched.add(option);
    $values.set(new Map($values.get()));
  }

  function problemOf(option: ProductOption): OptionProblem | undefined {
    const value = valueOf(option);
    if (!value) return option.required && touched.has(option) ? 'missing' : undefined;
    if (lengthOf(value) > (option.maxLength ?? Infinity)) return 'too-long';
    return unused.includes(option) ? 'unused' : undefined;
  }

  function fill(addition: CartAddition, filled: ProductOption[]): CartAddition {
    const own = filled.filter((option) => takes(addition, option));
    if (!own.length) return addition;
    const { preview } = addition;
    const details = own.map((option) => ({
      label: option.label,
      value: (option.type === 'checkbox' && memberFor(option)?.ticked()) || valueOf(option),
    }));
    return {
      ...addition,
      extras: {
        ...addition.extras,
        ...Object.fromEntries(own.map((option) => [option.key, valueOf(option)])),
      },
      // Only a preview with `options` is matched to a line by its values.
      preview: preview && { options: [], ...preview, details },
    };
  }

  const contribute: Contributor = (additions) => {
    // Other pieces replace additions and previews, so this one goes last. A Set's loop reaches a re-added entry.
    if ([...scope.contributors].at(-1) !== contribute) {
      scope.contributors.delete(contribute);
      scope.contributors.add(contribute);
      return additions;
    }
    const shown = options.filter(memberFor);
    const filled = shown.filter(valueOf);
    unused = filled.filter((option) => !additions.some((addition) => takes(addition, option)));
    const wrong = shown.find((option) => problemOf(option) ?? (option.required && !valueOf(option)));
    if (!wrong) return additions.map((addition) => fill(addition, filled));
    touch(...shown);
    memberFor(wrong)?.focus(wrong);
    return undefined;
  };

  /** The button is a link to the product's page until every required option has a field. */
  function publish(): void {
    if (members.size) scope.contributors.add(contribute);
    else scope.contributors.delete(contribute);
    // For these, the selector or the list of children decides.
    if (/^(variable|grouped)/.test(product.type) || scope.$state.get().product !== product) return;
    const required = options.filter((option) => option.required);
    const claim = required.length > 0 && required.every(memberFor);
    if (claim !== claimed) scope.update({ choosable: (claimed = claim) });
  }

  return {
    options,
    $values,
    touch,
    problemOf,
    set({ key }, value) {
      unused = [];
      $values.set(new Map($values.get()).set(key, value));
    },
    join(member) {
      members.add(member);
      publish();
      return () => {
        members.delete(member);
        publish();
      };
    },
  };
}

const forms = new WeakMap<ProductScope, { product: Product; form: OptionForm }>();

export function optionFormOf(scope: ProductScope, product: Product): OptionForm {
  const known = forms.get(scope);
  if (known?.product === product) return known.form;
  const form = createForm(scope, product);
  forms.set(scope, { product, form });
  return form;
}
