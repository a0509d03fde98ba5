/** An 800 x 800 SVG picture of a product. `index` 0 is the main picture; any other is another view. */
export function artwork(slug: string, colour: string, index: number): string {
  const radius = index === 0 ? 220 : 300;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="800" viewBox="0 0 800 800" class="${slug}"><rect width="800" height="800" fill="#f1ebe1"/><circle cx="400" cy="400" r="${radius}" fill="${colour}"/></svg>`;
}
