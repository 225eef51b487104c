// The suites for memory and key size.

import { createSortKey } from 'alphadecimal';
import { runScript, scratchFile } from './measure.js';
import { megabytes, ratioTable, table } from './report.js';

const byteLength = (texts) => texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);

export function allocation(lists) {
  const items = lists.flatMap((list) => list.make(1000));
  const file = scratchFile('items.json', JSON.stringify(items));
  // A young generation this large is not collected during the run, so its growth is all that was allocated.
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'];
  const results = Object.entries(runScript('weigh-comparisons.js', [file], flags));
  return table(
    ['comparator', 'bytes per comparison'],
    results.map(([name, bytes]) => [name, bytes.toFixed(3)]),
  );
}

export function memory(lists) {
  const rows = lists.map((list) => {
    const items = list.make(1_000_000);
    const { peak, kept } = runScript('weigh-sort.js', [scratchFile('items.txt', items.join('\n'))], ['--expose-gc']);
    const text = byteLength(items);
    return [list.name, ...[text, peak, 4 * text + 64 * items.length, kept].map(megabytes)];
  });
  return table(['list', 'text, MB', 'extra at the peak', '4 × text + 64 × items', 'buffers kept'], rows);
}

export function keys(lists) {
  const columns = ['text', 'path', 'version'].flatMap((kind) => [{ kind }, { kind, tieBreak: false }]);
  const head = columns.map(({ kind, tieBreak }) => (tieBreak === false ? `${kind}, no tie-break` : kind));
  return ratioTable(head, lists, (list) => {
    const items = list.make(10_000);
    return columns.map((options) => byteLength(items.map(createSortKey(options))) / byteLength(items));
  });
}
