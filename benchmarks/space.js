// The suites for memory and key size.

import { createSortKey } from 'alphadecimal';
import { withPlugins } from './contenders.js';
import { languageLists } from './languages.js';
import { generatedLists } from './lists.js';
import { runScript, scratchFile } from './measure.js';
import { megabytes, table } from './report.js';
import { realLists } from './speed.js';

const byteLength = (texts) => texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);

export function allocation(lists = [...realLists(), ...generatedLists()]) {
  const items = lists.flatMap((list) => list.take(1000));
  const file = scratchFile('items.json', JSON.stringify(items));
  // A young generation this large is not collected during the run, so its growth is all that was allocated.
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'];
  const results = Object.entries(runScript('weigh-comparisons.js', [file], flags));
  return table(
    ['comparator', 'bytes per comparison'],
    results.map(([name, bytes]) => [name, bytes.toFixed(3)]),
  );
}

export function memory(lists = generatedLists().filter(({ name }) => ['camera', 'Cyrillic'].includes(name))) {
  const rows = lists.map((list) => {
    const items = list.take(1_000_000);
    const { peak, kept } = runScript('weigh-sort.js', [scratchFile('items.txt', items.join('\n'))], ['--expose-gc']);
    return [list.name, ...[byteLength(items), peak, kept].map(megabytes)];
  });
  return table(['list', 'text, MB', 'extra at the peak', 'kept afterwards'], rows);
}

export function keys(
  lists = [...realLists(), ...languageLists().filter(({ locale }) => ['pl', 'zh'].includes(locale))],
) {
  const kinds = ['text', 'path', 'version'];
  const rows = lists.map(({ name, take, locale }) => {
    const items = take();
    const keyOf = (options) => createSortKey(withPlugins({ ...options, collation: locale }));
    const growth = (options) => (byteLength(items.map(keyOf(options))) / byteLength(items)).toFixed(2);
    const label = locale ? `${name}, with \`${locale}\`` : name;
    return [label, ...kinds.map((kind) => `${growth({ kind })} (${growth({ kind, tieBreak: false })})`)];
  });
  return table(['list', ...kinds], rows);
}
