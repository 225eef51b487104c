// Sorts all the input in memory.

import { sort } from 'alphadecimal';
import { type Column, compareRows } from '../columns';
import type { Bytes } from '../encoding';
import type { Input, InputFile } from '../input';
import { MAX_LINES, TooLarge } from '../limits';

const LINES_PER_WRITE = 4096;

/** Below this many rows, a call of `sort` costs more than it saves. */
const FEW_ROWS = 50;

export async function* sortLines<Row>(input: Input<Row>, isUnique: boolean): AsyncGenerator<Bytes> {
  const { lines, endOf, topCount } = await readAll(input.files);
  const rowAt = (index: number): Row => input.rowOf(lines[index]!);
  const all = new Int32Array(lines.length).map((_, index) => index);
  sortIndexes(all.subarray(topCount), rowAt, input.columns);

  const isRepeat = (place: number): boolean =>
    place > topCount && compareRows(rowAt(all[place - 1]!), rowAt(all[place]!), input.columns) === 0;
  const order = isUnique ? all.filter((_, place) => !isRepeat(place)) : all;
  for (let start = 0; start < order.length; start += LINES_PER_WRITE) {
    let chunk = '';
    for (const index of order.subarray(start, start + LINES_PER_WRITE)) chunk += lines[index]! + endOf(index);
    yield chunk;
  }
}

interface AllLines {
  lines: Bytes[];
  endOf: (index: number) => string;
  topCount: number;
}

async function readAll(files: InputFile[]): Promise<AllLines> {
  const lines: Bytes[] = [];
  // Each end is kept as its place in a short list, outside the heap. Only the part that is used takes up memory.
  const knownEnds = [''];
  const endCodes = new Uint8Array(MAX_LINES);
  let topCount = 0;
  for (const { batches } of files) {
    for await (const batch of batches) {
      if (lines.length + batch.lines.length > MAX_LINES) throw new TooLarge('lines');
      if (batch.isTop) topCount += batch.lines.length;
      batch.ends.forEach((end, n) => {
        const code = knownEnds.indexOf(end);
        endCodes[lines.length] = code < 0 ? knownEnds.push(end) - 1 : code;
        lines.push(batch.lines[n]!);
      });
    }
  }
  knownEnds[0] = knownEnds[1] ?? '\n';
  return { lines, endOf: (index) => knownEnds[endCodes[index]!]!, topCount };
}

/** Sorts one column at a time, so that a later one is read only for the rows that tie so far. */
function sortIndexes<Row>(all: Int32Array, rowAt: (index: number) => Row, columns: Column<Row>[]): void {
  function sortFew(indexes: Int32Array, depth: number): void {
    const rows = Array.from(indexes, (index) => ({ index, row: rowAt(index) }));
    rows.sort((a, b) => compareRows(a.row, b.row, columns, depth));
    rows.forEach(({ index }, place) => (indexes[place] = index));
  }

  const pending = [{ indexes: all, depth: 0 }];
  for (let next; (next = pending.pop());) {
    const { indexes, depth } = next;
    const { valueOf, options, compare } = columns[depth]!;
    if (depth === columns.length - 1) {
      indexes.set(sort(indexes, { ...options, by: (index) => valueOf(rowAt(index)) }));
      continue;
    }
    const values = Array.from(indexes, (index) => valueOf(rowAt(index)));
    const places = sort(values.keys(), { ...options, by: (place) => values[place] });
    indexes.set(indexes.map((_, n) => indexes[places[n]!]!));
    for (let start = 0, end = 1; end < places.length; start = end++) {
      while (end < places.length && compare(values[places[start]!], values[places[end]!]) === 0) end++;
      if (end - start >= FEW_ROWS) pending.push({ indexes: indexes.subarray(start, end), depth: depth + 1 });
      else if (end - start > 1) sortFew(indexes.subarray(start, end), depth + 1);
    }
  }
}
