// Merges files that are sorted already, with only a batch of each in memory.

import { compareRows } from '../cells/columns';
import type { Bytes } from '../read/forms';
import type { Flags } from '../arguments/flags';
import type { Batch, Input } from '../input/input';

const BYTES_PER_WRITE = 65_536;

/** The next line of a file. */
interface Head<Row> {
  batches: AsyncIterator<Batch>;
  batch: Batch;
  index: number;
  row: Row;
}

export async function* mergeLines<Row>(input: Input<Row>, { unique }: Flags): AsyncGenerator<Bytes> {
  const { rowOf, columns } = input;
  let chunk = '';
  const write = ({ lines, ends }: Batch, index: number): string => (chunk += lines[index]! + (ends[index] || '\n'));

  async function nextHead(batches: AsyncIterator<Batch>): Promise<Head<Row>[]> {
    for (let next; !(next = await batches.next()).done;) {
      const batch = next.value;
      if (!batch.isTop) return [{ batches, batch, index: 0, row: rowOf(batch.lines[0]!) }];
      batch.lines.forEach((_, index) => write(batch, index));
    }
    return [];
  }

  const heads: Head<Row>[] = [];
  for (const { batches } of input.files) heads.push(...(await nextHead(batches[Symbol.asyncIterator]())));
  let previous: Row | undefined;
  while (heads.length > 0) {
    // Of equal lines, that of the earlier file comes first.
    const head = heads.reduce((least, other) => (compareRows(other.row, least.row, columns) < 0 ? other : least));
    if (!unique || previous === undefined || compareRows(previous, head.row, columns) !== 0)
      write(head.batch, head.index);
    previous = head.row;
    if (++head.index < head.batch.lines.length) head.row = rowOf(head.batch.lines[head.index]!);
    else heads.splice(heads.indexOf(head), 1, ...(await nextHead(head.batches)));
    if (chunk.length < BYTES_PER_WRITE) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
