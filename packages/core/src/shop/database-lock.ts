/**
 * A lock across tabs for pages without Web Locks. IndexedDB runs one write transaction on a store at a time,
 * and ends it if its tab closes, so a transaction that is kept busy is a lock. Nothing is stored.
 */
export async function withDatabaseLock(task: () => Promise<unknown>): Promise<void> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open('tillkit-lock', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore('lock');
    opening.onsuccess = () => {
      resolve(opening.result);
    };
    opening.onerror = reject;
  });

  let held = true;
  try {
    const store = database.transaction('lock', 'readwrite').objectStore('lock');
    await new Promise((granted, reject) => {
      store.transaction.onabort = reject;
      const keepBusy = (): void => {
        store.get(0).onsuccess = () => {
          granted(undefined);
          if (held) keepBusy();
        };
      };
      keepBusy();
    });
    await task();
  } finally {
    held = false;
    database.close();
  }
}
