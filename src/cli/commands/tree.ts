// --tree: each folder directly above its contents.

import { sortTree } from 'alphadecimal';
import type { CommandSettings } from '../arguments/settings';
import type { Bytes } from '../encodings/decoders';
import type { Input } from '../input/input';
import { readWholeList } from '../input/whole-list';
import type { Lines } from '../read/lines';
import { joinLines } from '../write/lines';

const LINES_IN_BLOCK = 1000;

export async function* sortAsTree<Row>(input: Input<Row>, settings: CommandSettings): AsyncGenerator<Bytes> {
  const { lines, ends, frame } = await readWholeList(input, settings, { flag: '--tree', weigh: createScale() });
  const order = sortTree(lines.keys(), {
    ...settings.options,
    kind: 'path',
    descending: settings.flags.reverse,
    path: (index) => input.columns[0]!.valueOf(input.rowOf(lines[index]!)),
  });
  function* blocks(): Generator<Lines> {
    for (let start = 0; start < order.length; start += LINES_IN_BLOCK) {
      const block = order.slice(start, start + LINES_IN_BLOCK);
      yield { lines: block.map((index) => lines[index]!), ends: block.map((index) => ends[index]!) };
    }
  }
  yield* joinLines(frame, blocks());
}

/** What a line takes on the heap. Each folder in it counts as new, unless the line before has it too. */
function createScale(): (line: Bytes) => number {
  let previous = '';
  return (line) => {
    let shared = 0;
    while (shared < line.length && line[shared] === previous[shared]) shared++;
    previous = line;
    const newFolders = line.slice(shared).replace(/[^/\\]+/g, '').length;
    return 300 + 4 * line.length + 700 * newFolders;
  };
}
