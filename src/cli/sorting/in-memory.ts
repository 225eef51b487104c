// Sorts as many lines as fit in memory.

import { sort } from 'alphadecimal';
import { compareRows, createRepeatTest, type RowOrder } from '../cells/columns';
import type { Bytes } from '../encodings/decoders';
import type { Lines } from '../read/lines';
import { BLOCK_SIZE, sizeInBlock } from './pile-files';
import { sortInStages } from './stages';

export class LineBuffer<Row> {
  private batches: Bytes[][] = [];
  /** The ends of each batch, or just the one that all its lines have. */
  private batchEnds: (string | string[])[] = [];
  count = 0;

  constructor(private readonly order: RowOrder<Row>) {}

  add({ lines, ends }: Lines): void {
    if (lines.length === 0) return;
    this.batches.push(lines);
    this.batchEnds.push(ends.every((end) => end === ends[0]) ? ends[0]! : ends);
    this.count += lines.length;
  }

  /** Gives the lines in order, and empties the buffer. */
  *takeSorted(): Generator<Lines> {
    const { batches, batchEnds, order } = this;
    this.batches = [];
    this.batchEnds = [];
    this.count = 0;
    const [onlyEnd] = batchEnds;
    if (typeof onlyEnd === 'string' && batchEnds.every((end) => end === onlyEnd)) {
      for (const lines of inBlocks(sortEntries(drain(batches), order.rowOf, order), (line) => line)) {
        yield { lines, ends: new Array<string>(lines.length).fill(onlyEnd) };
      }
      return;
    }
    // The ends differ, so the indexes of the lines are sorted in their place.
    const ends = batchEnds.flatMap((end, n) => (typeof end === 'string' ? batches[n]!.map(() => end) : end));
    const lines = [...drain(batches)];
    const lineAt = (index: number): Bytes => lines[index]!;
    const sorted = sortEntries(lines.keys(), (index) => order.rowOf(lineAt(index)), order);
    for (const block of inBlocks(sorted, lineAt))
      yield { lines: block.map(lineAt), ends: block.map((index) => ends[index]!) };
  }
}

/** Lets go of each batch as it is taken, which leaves the heap more room for the sort. */
function* drain(batches: Bytes[][]): Generator<Bytes> {
  for (let batch; (batch = batches.shift());) for (let n = 0; n < batch.length; n++) yield batch[n]!;
}

function* inBlocks<Entry>(entries: Entry[], lineOf: (entry: Entry) => Bytes): Generator<Entry[]> {
  // The loop is kept this short so that the processor fetches many lines from memory side by side.
  function blockEnd(index: number): number {
    for (let size = 0; size < BLOCK_SIZE && index < entries.length; index++)
      size += sizeInBlock(lineOf(entries[index]!));
    return index;
  }
  for (let start = 0; start < entries.length;) yield entries.slice(start, (start = blockEnd(start)));
}

function sortEntries<Row, Entry>(
  entries: Iterable<Entry>,
  rowOf: (entry: Entry) => Row,
  order: RowOrder<Row>,
): Entry[] {
  const { columns } = order;
  const by = columns.map(({ valueOf, options }) => ({ ...options, by: (entry: Entry) => valueOf(rowOf(entry)) }));
  const sorted = order.hasCostlyRows ? sortInStages([...entries], rowOf, columns) : sort(entries, { by });
  if (!order.dropsRepeats) return sorted;
  const isRepeat = createRepeatTest(order);
  let previous: Row | undefined;
  return sorted.filter((entry) => {
    const row = rowOf(entry);
    const isTie = previous !== undefined && compareRows(previous, row, columns) === 0;
    previous = row;
    return !isRepeat(row, isTie);
  });
}

/** The most that a line takes on the heap while it is sorted. Each column may hold a copy at two bytes a character. */
export function createScale<Row>({ columns, hasCostlyRows }: RowOrder<Row>): (line: Bytes) => number {
  const columnsHeld = hasCostlyRows ? Math.min(columns.length, 2) : columns.length;
  return (line) => 64 + line.length + columnsHeld * (48 + 2 * line.length);
}
