/** Defines a tag, unless a second copy of the script already has, or there is no page (a server import). */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
