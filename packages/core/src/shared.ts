const holder = globalThis as unknown as Record<symbol, Map<string, unknown> | undefined>;

/** One value per key and page, so that two copies of the script share one cart and one queue. */
export function shared<Value>(key: string, create: () => Value): Value {
  const values = (holder[Symbol.for('tillkit.v1')] ??= new Map());
  if (!values.has(key)) values.set(key, create());
  return values.get(key) as Value;
}

/** Tells the page's author about a problem, once however many elements meet it. */
export function report(message: string): void {
  shared(message, () => {
    console.warn(`[Tillkit] ${message}`);
  });
}
