/** Runs `task` while no other tab of this origin runs one under the same name. */
export async function withLock<Result>(name: string, task: () => Promise<Result>): Promise<Result> {
  if (typeof window === 'undefined') return task();
  let running: Promise<Result> | undefined;
  const start = (): Promise<Result> => (running = task());
  try {
    // Pages on plain http have no Web Locks.
    const locks = navigator.locks as LockManager | undefined;
    await (locks ? locks.request(name, start) : (await import('./database-lock.ts')).withDatabaseLock(start));
  } catch {
    // Either the task failed, and says so below, or storage is blocked and there is no lock to be had.
  }
  return running ?? task();
}
