// Merges sorted piles, with only a block of each in memory. Of equal lines, that of the earlier pile comes first.

import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { createRepeatTest, type RowOrder, type Value } from '../cells/columns';
import type { Lines } from '../read/lines';
import { SAFE_MEMORY } from '../system/heap';
import type { Scratch } from '../system/scratch';
import { BLOCK_SIZE, type SortedPile, sizeInBlock, spill } from './pile-files';

const MOST_PILES_AT_ONCE = 32;
/** For the pile that a merge writes, and for what Node opens as it goes. */
const SPARE_DESCRIPTORS = 5;

/** A line that is being compared. Each of its values is read once, when it is first needed. */
interface Candidate<Row> {
  row: Row;
  values: Value[];
}

/** The next line of a pile. */
interface Head<Row> extends Candidate<Row> {
  pileNumber: number;
  blocks: AsyncIterator<Lines> | Iterator<Lines>;
  block: Lines;
  index: number;
}

/** Too many piles are first merged in groups. `heaviestLine` is the most memory that one of their lines takes. */
export async function* mergePiles<Row>(
  piles: SortedPile[],
  order: RowOrder<Row>,
  scratch: Scratch,
  heaviestLine = 0,
): AsyncGenerator<Lines> {
  const fitting = Math.floor(SAFE_MEMORY / (2 * BLOCK_SIZE + heaviestLine));
  const width = Math.max(Math.min(fitting, freeDescriptors() - SPARE_DESCRIPTORS), 2);
  while (piles.length > width) {
    const merged: SortedPile[] = [];
    // Once the rest fits in the last pass, it need not be copied.
    while (piles.length > 1 && merged.length + piles.length > width) {
      merged.push(await spill(mergeAtOnce(piles.splice(0, width), order), scratch));
    }
    piles = [...merged, ...piles];
  }
  yield* mergeAtOnce(piles, order);
}

/** Node cannot ask for the limit on open files, so this opens as many as a merge could use. */
function freeDescriptors(): number {
  const opened: number[] = [];
  try {
    while (opened.length < MOST_PILES_AT_ONCE + SPARE_DESCRIPTORS) opened.push(openSync(devNull, 'r'));
  } catch {
    // The limit is reached.
  }
  for (const descriptor of opened) closeSync(descriptor);
  return opened.length;
}

/** Merges the piles, and closes them even if the merge is stopped early, as by `| head`. */
async function* mergeAtOnce<Row>(piles: SortedPile[], order: RowOrder<Row>): AsyncGenerator<Lines> {
  const readers = piles.map((pile) =>
    Symbol.iterator in pile ? pile[Symbol.iterator]() : pile[Symbol.asyncIterator](),
  );
  try {
    yield* mergeBlocks(readers, order);
  } finally {
    for (const blocks of readers) await blocks.return?.();
  }
}

async function* mergeBlocks<Row>(readers: Head<Row>['blocks'][], order: RowOrder<Row>): AsyncGenerator<Lines> {
  const { rowOf, columns, dropsRepeats } = order;
  const isRepeat = createRepeatTest(order);
  /** From the last line to the first, so that the first is taken off the end. */
  const heads: Head<Row>[] = [];

  function compare(a: Candidate<Row>, b: Candidate<Row>): number {
    for (let n = 0; n < columns.length; n++) {
      const column = columns[n]!;
      const result = column.compare((a.values[n] ??= column.valueOf(a.row)), (b.values[n] ??= column.valueOf(b.row)));
      if (result) return result;
    }
    return 0;
  }

  function enter(pileNumber: number, blocks: Head<Row>['blocks'], block: Lines, index: number): void {
    const head = { row: rowOf(block.lines[index]!), values: [], pileNumber, blocks, block, index };
    let low = 0;
    for (let high = heads.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((compare(head, heads[middle]!) || pileNumber - heads[middle]!.pileNumber) < 0) low = middle + 1;
      else high = middle;
    }
    for (let place = heads.length; place > low; place--) heads[place] = heads[place - 1]!;
    heads[low] = head;
  }

  async function enterNextBlock(pileNumber: number, blocks: Head<Row>['blocks']): Promise<void> {
    const next = await blocks.next();
    if (!next.done) enter(pileNumber, blocks, next.value, 0);
  }

  for (const [pileNumber, blocks] of readers.entries()) await enterNextBlock(pileNumber, blocks);
  let merged: Lines = { lines: [], ends: [] };
  let size = 0;
  for (let head, previous; (head = heads.pop()); previous = head) {
    const { pileNumber, blocks, block, index } = head;
    if (!dropsRepeats || !isRepeat(head.row, previous !== undefined && compare(previous, head) === 0)) {
      merged.lines.push(block.lines[index]!);
      merged.ends.push(block.ends[index]!);
      size += sizeInBlock(block.lines[index]!);
    }
    if (size >= BLOCK_SIZE) {
      yield merged;
      merged = { lines: [], ends: [] };
      size = 0;
    }
    if (index + 1 < block.lines.length) enter(pileNumber, blocks, block, index + 1);
    else await enterNextBlock(pileNumber, blocks);
  }
  if (size > 0) yield merged;
}
