/** Counted apart: what the browser holds outside V8's heap, and the snapshot's own bookkeeping. */
const NOT_IN_HEAP = ['native', 'synthetic'];

/** The heap as Chromium's Memory panel would save it. */
export async function takeSnapshot(devTools) {
  const chunks = [];
  const keep = ({ chunk }) => chunks.push(chunk);
  devTools.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await devTools.send('HeapProfiler.takeHeapSnapshot');
  devTools.off('HeapProfiler.addHeapSnapshotChunk', keep);
  return chunks.join('');
}

/** The bytes of a snapshot that are code which V8 has compiled, and those that are the program's data. */
export function weighSnapshot(json) {
  const { snapshot, nodes } = JSON.parse(json);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const bytes = { code: 0, data: 0 };
  for (let node = 0; node < nodes.length; node += fields.length) {
    const kind = types[type][nodes[node + type]];
    if (!NOT_IN_HEAP.includes(kind)) bytes[kind === 'code' ? 'code' : 'data'] += nodes[node + size];
  }
  return bytes;
}
