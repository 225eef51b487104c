import type { CommandSettings } from '../arguments/settings';
import { compareRows, createRepeatTest } from '../cells/columns';
import type { Input } from '../input/input';

/** Describes the first line that is out of order, if there is one. */
export async function findDisorder<Row>(
  input: Input<Row>,
  { flags, decode }: CommandSettings,
): Promise<string | undefined> {
  const isRepeat = createRepeatTest(input);
  let previous: Row | undefined;
  for (const { name, batches } of input.files) {
    for await (const { lines, place, lineNumberOf } of batches) {
      if (place !== 'body') continue;
      for (const [n, line] of lines.entries()) {
        const row = input.rowOf(line);
        const order = previous === undefined ? -1 : compareRows(previous, row, input.columns);
        if (order > 0 || (flags.unique && isRepeat(row, order === 0))) {
          return `${name}:${lineNumberOf(n)}: ${order > 0 ? 'out of order' : 'repeated'}: ${decode(line).normalize()}`;
        }
        previous = row;
      }
    }
  }
  return undefined;
}
