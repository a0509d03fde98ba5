/** A track is a row of slides that snaps to one at a time. Right to left, it scrolls into the negative. */
const sign = (element: Element): number => (getComputedStyle(element).direction === 'rtl' ? -1 : 1);

export const slideShown = (track: Element): number =>
  Math.round(Math.abs(track.scrollLeft) / track.clientWidth);

export function showSlide(track: Element, index: number): void {
  track.scrollLeft = sign(track) * index * track.clientWidth;
}

/** Centres a thumbnail in its strip. `scrollIntoView` would move the page too. */
export function centre(strip: Element, index: number): void {
  const middle = (element: Element): number => {
    const { left, width } = element.getBoundingClientRect();
    return left + width / 2;
  };
  const thumbnail = strip.children[index];
  if (thumbnail) strip.scrollLeft += middle(thumbnail) - middle(strip);
}

/** The slide that a key asks for, if any. */
export function slideFor(
  event: KeyboardEvent,
  host: Element,
  index: number,
  count: number,
): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const step = sign(host);
  return { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: count - 1 }[event.key];
}
