/** A JSON object in browser storage. Where storage is blocked it lives in memory, for this page alone. */
export interface Stored<Value> {
  /** Fields may be missing or, if the entry was damaged, of any type: check them. */
  read(): { [Field in keyof Value]?: unknown };
  /** Merges fields in. Returns false when they could be kept in memory only. */
  write(fields: Partial<Value>): boolean;
}

/** The format's version is part of the key, so an older script never overwrites what a newer one stored. */
export function stored<Value>(
  name: string,
  area: 'localStorage' | 'sessionStorage' = 'localStorage',
): Stored<Value> {
  const key = `tillkit:${name}`;
  let memory: object | undefined;

  const read = (): object => {
    try {
      return memory ?? { ...(JSON.parse(globalThis[area].getItem(key) ?? '{}') as object) };
    } catch {
      return {};
    }
  };

  return {
    read,
    write(fields) {
      const value = { ...read(), ...fields };
      try {
        globalThis[area].setItem(key, JSON.stringify(value));
        memory = undefined;
      } catch {
        memory = value;
      }
      return !memory;
    },
  };
}
