import { ContextProvider } from '@lit/context';
import { createScope, type ProductScope } from '@tillkit/core/internal';
import { productContext, ProductElement } from './product-element.ts';

/** An element that loads a product for the pieces inside it. Each has a selection of its own. */
export class ProductProvider extends ProductElement {
  #own = createScope();
  #provider = new ContextProvider(this, { context: productContext, initialValue: this.#own });

  protected override scopeFor(): ProductScope {
    return this.#own;
  }

  protected override willUpdate(): void {
    super.willUpdate();
    if (this.scope) this.#provider.setValue(this.scope);
    else this.#own.update(this.state);
  }
}
