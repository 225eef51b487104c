// Merges sorted runs, with only a block of each in memory. Of equal lines, that of the earlier run comes first.

import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { createRepeatTest, type RowOrder, type Value } from '../cells/columns';
import type { Lines } from '../read/lines';
import { SAFE_MEMORY } from '../system/heap';
import type { Scratch } from '../system/scratch';
import { BLOCK_SIZE, type SortedRun, sizeInBlock, spill } from './run-files';

const MOST_RUNS_AT_ONCE = 32;
/** For the run that a merge writes, and for what Node opens as it goes. */
const SPARE_DESCRIPTORS = 5;

/** A line that is being compared. Each of its values is read once, when it is first needed. */
interface Candidate<Row> {
  row: Row;
  values: Value[];
}

/** The next line of a run. */
interface Head<Row> extends Candidate<Row> {
  runNumber: number;
  blocks: AsyncIterator<Lines> | Iterator<Lines>;
  block: Lines;
  index: number;
}

/** Too many runs are first merged in groups. `heaviestLine` is the most memory that one of their lines takes. */
export async function* mergeRuns<Row>(
  runs: SortedRun[],
  order: RowOrder<Row>,
  scratch: Scratch,
  heaviestLine = 0,
): AsyncGenerator<Lines> {
  const fitting = Math.floor(SAFE_MEMORY / (2 * BLOCK_SIZE + heaviestLine));
  const width = Math.max(Math.min(fitting, freeDescriptors() - SPARE_DESCRIPTORS), 2);
  while (runs.length > width) {
    const merged: SortedRun[] = [];
    // Once the rest fits in the last pass, it need not be copied.
    while (runs.length > 1 && merged.length + runs.length > width) {
      merged.push(await spill(mergeAtOnce(runs.splice(0, width), order), scratch));
    }
    runs = [...merged, ...runs];
  }
  yield* mergeAtOnce(runs, order);
}

/** Node cannot ask for the limit on open files, so this opens as many as a merge could use. */
function freeDescriptors(): number {
  const opened: number[] = [];
  try {
    while (opened.length < MOST_RUNS_AT_ONCE + SPARE_DESCRIPTORS) opened.push(openSync(devNull, 'r'));
  } catch {
    // The limit is reached.
  }
  for (const descriptor of opened) closeSync(descriptor);
  return opened.length;
}

/** It closes the runs even if it is stopped early, as by `| head`. */
async function* mergeAtOnce<Row>(runs: SortedRun[], order: RowOrder<Row>): AsyncGenerator<Lines> {
  const readers = runs.map((run) => (Symbol.iterator in run ? run[Symbol.iterator]() : run[Symbol.asyncIterator]()));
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

  function enter(runNumber: number, blocks: Head<Row>['blocks'], block: Lines, index: number): void {
    const head = { row: rowOf(block.lines[index]!), values: [], runNumber, blocks, block, index };
    let low = 0;
    for (let high = heads.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((compare(head, heads[middle]!) || runNumber - heads[middle]!.runNumber) < 0) low = middle + 1;
      else high = middle;
    }
    for (let place = heads.length; place > low; place--) heads[place] = heads[place - 1]!;
    heads[low] = head;
  }

  async function enterNextBlock(runNumber: number, blocks: Head<Row>['blocks']): Promise<void> {
    const next = await blocks.next();
    if (!next.done) enter(runNumber, blocks, next.value, 0);
  }

  for (const [runNumber, blocks] of readers.entries()) await enterNextBlock(runNumber, blocks);
  let merged: Lines = { lines: [], ends: [] };
  let size = 0;
  for (let head, previous; (head = heads.pop()); previous = head) {
    const { runNumber, blocks, block, index } = head;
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
    if (index + 1 < block.lines.length) enter(runNumber, blocks, block, index + 1);
    else await enterNextBlock(runNumber, blocks);
  }
  if (size > 0) yield merged;
}
