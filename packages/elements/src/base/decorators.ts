/** Lit's two decorators, for the one flavour of decorator that this package compiles to. Lit's own carry both. */
import type { PropertyDeclaration, ReactiveElement } from 'lit';

type Decorator = (prototype: ReactiveElement, name: string) => void;

export const property =
  (options: PropertyDeclaration = {}): Decorator =>
  (prototype, name) => {
    (prototype.constructor as typeof ReactiveElement).createProperty(name, options);
  };

export const state = (): Decorator => property({ state: true });
