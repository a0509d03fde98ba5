/** Every element in one classic script. What `api.ts` exports is on the global `Tillkit`. */
import '../index.ts';

export * from './api.ts';
