// Sorts as many lines as fit in memory.

import { sort } from 'alphadecimal';
import { compareRows, type Order } from '../cells/columns';
import type { Bytes } from '../encodings/decoders';
import type { Lines } from '../read/lines';
import { BlockBuilder } from './blocks';
import { sortInStages } from './stages';

/** What is sorted in the place of a line: the line itself if all have the same end, and otherwise its index. */
type Entry = Bytes | number;

export class LineBuffer<Row> {
  private batches: Bytes[][] = [];
  /** The ends of each batch, or just the one that all its lines have. */
  private batchEnds: (string | string[])[] = [];
  count = 0;

  constructor(private readonly order: Order<Row>) {}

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
      return yield* inBlocks(
        drain(batches),
        (line) => line,
        () => onlyEnd,
        order,
      );
    }
    const ends = batchEnds.flatMap((end, n) => (typeof end === 'string' ? batches[n]!.map(() => end) : end));
    const lines = [...drain(batches)];
    yield* inBlocks(
      lines.keys(),
      (index) => lines[index]!,
      (index) => ends[index]!,
      order,
    );
  }
}

/** Lets go of each batch as it is taken, which leaves the heap more room for the sort. */
function* drain(batches: Bytes[][]): Generator<Bytes> {
  for (let batch; (batch = batches.shift());) for (let n = 0; n < batch.length; n++) yield batch[n]!;
}

function* inBlocks<Row, E extends Entry>(
  entries: Iterable<E>,
  lineOf: (entry: E) => Bytes,
  endOf: (entry: E) => string,
  order: Order<Row>,
): Generator<Lines> {
  const sorted = sortEntries(entries, (entry) => order.rowOf(lineOf(entry)), order);
  const builder = new BlockBuilder();
  for (let n = 0; n < sorted.length; n++) if (builder.add(lineOf(sorted[n]!), endOf(sorted[n]!))) yield* builder.take();
  yield* builder.take();
}

function sortEntries<Row, E>(entries: Iterable<E>, rowOf: (entry: E) => Row, order: Order<Row>): E[] {
  const { columns } = order;
  const by = columns.map(({ valueOf, options }) => ({ ...options, by: (entry: E) => valueOf(rowOf(entry)) }));
  const sorted = order.hasCostlyRows ? sortInStages([...entries], rowOf, columns) : sort(entries, { by });
  if (!order.dropsRepeats) return sorted;
  let previous: Row | undefined;
  return sorted.filter((entry) => {
    const row = rowOf(entry);
    const isRepeat = previous !== undefined && compareRows(previous, row, columns) === 0;
    previous = row;
    return !isRepeat;
  });
}

/** The most that a line takes on the heap while it is sorted. Each column may hold a copy at two bytes a character. */
export function createScale<Row>({ columns, hasCostlyRows }: Order<Row>): (line: Bytes) => number {
  const columnsHeld = hasCostlyRows ? Math.min(columns.length, 2) : columns.length;
  return (line) => 64 + line.length + columnsHeld * (48 + 2 * line.length);
}
