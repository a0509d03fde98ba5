/** Editors leave white space, line breaks and empty paragraphs between tags. Those are no layout. */
function isContent(node: Node): boolean {
  if (node instanceof Text) return !!node.data.trim();
  if (!(node instanceof Element) || node.matches('br,script,style,template,[slot="fallback"]')) return false;
  return node.localName !== 'p' || hasOwnLayout(node);
}

export const hasOwnLayout = (element: Element): boolean => [...element.childNodes].some(isContent);
