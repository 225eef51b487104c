// Sorts all the input in memory.

import { sort } from 'alphadecimal';
import { type Column, compareRows } from '../cells/columns';
import type { Bytes } from '../read/forms';
import type { Flags } from '../arguments/flags';
import type { Input, InputFile } from '../input/input';
import { type Entry, LineList } from './line-list';
import { sortInStages } from './stages';

const LINES_PER_WRITE = 4096;

export async function* sortLines<Row>(input: Input<Row>, flags: Flags): AsyncGenerator<Bytes> {
  const { top, body } = await readAll(input.files);
  const rowOf = (entry: Entry): Row => input.rowOf(body.lineOf(entry));
  const by = input.columns.map(({ valueOf, options }) => ({ ...options, by: (entry: Entry) => valueOf(rowOf(entry)) }));
  let sorted = flags.csv
    ? sortInStages([...body.takeEntries()], rowOf, input.columns)
    : sort(body.takeEntries(), { by });
  if (flags.unique) sorted = withoutRepeats(sorted, rowOf, input.columns);

  const usualEnd = top.firstEnd ?? body.firstEnd ?? '\n';
  yield top.join([...top.takeEntries()], usualEnd);
  for (let start = 0; start < sorted.length; start += LINES_PER_WRITE) {
    yield body.join(sorted.slice(start, start + LINES_PER_WRITE), usualEnd);
  }
}

async function readAll(files: InputFile[]): Promise<{ top: LineList; body: LineList }> {
  const top = new LineList();
  const body = new LineList();
  for (const { batches } of files) for await (const batch of batches) (batch.isTop ? top : body).add(batch);
  return { top, body };
}

function withoutRepeats<Row>(entries: Entry[], rowOf: (entry: Entry) => Row, columns: Column<Row>[]): Entry[] {
  let previous: Row | undefined;
  return entries.filter((entry) => {
    const row = rowOf(entry);
    const isRepeat = previous !== undefined && compareRows(previous, row, columns) === 0;
    previous = row;
    return !isRepeat;
  });
}
