import type { CDPSession } from '@playwright/test';

/** What scripts make. The rest of a heap is the engine's: compiled code, its feedback and its tables. */
const MADE_BY_SCRIPTS = /^(object|closure|regexp|number|symbol|(concatenated |sliced )?string)$/;

/** The bytes of the objects, functions and strings that are still reachable, by their constructor or kind. */
export async function objectsOf(devtools: CDPSession): Promise<Map<string, number>> {
  let text = '';
  const append = ({ chunk }) => (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);

  const { snapshot, nodes, strings } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const sizes = new Map<string, number>();
  for (let at = 0; at < nodes.length; at += fields.length) {
    const [type, name, size] = ['type', 'name', 'self_size'].map(
      (field) => nodes[at + fields.indexOf(field)],
    );
    if (!MADE_BY_SCRIPTS.test(types[0][type])) continue;
    const kind = types[0][type] === 'object' ? strings[name] : types[0][type];
    sizes.set(kind, (sizes.get(kind) ?? 0) + size);
  }
  return sizes;
}
