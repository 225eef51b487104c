// Node cannot recover from a full heap, so all that the command holds at once is sized from the heap's limit.

import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export const MEBIBYTE = 2 ** 20;

/** The limit that V8 reports includes the young generation, which can be the larger part of a small heap. */
function lastingSpace(): number {
  const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`;
  const given = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1]);
  const limit = getHeapStatistics().heap_size_limit;
  return given ? given * MEBIBYTE : Math.max(limit - 192 * MEBIBYTE, limit / 4);
}

const HEAP = lastingSpace();

/** What the lines in memory may take, with all that sorting them needs. */
export const SAFE_MEMORY = HEAP / 3;

/** A line is copied several times on its way, and a merge holds at least two. */
export const LONGEST_LINE = Math.min(Math.max(Math.floor(HEAP / 24 / MEBIBYTE), 1), 128) * MEBIBYTE;

/** Each field of a record is a column, with a comparator of its own. */
export const MOST_FIELDS = LONGEST_LINE / 128;

let collect: (() => void) | undefined;

/** Left alone, V8 would let the lines of several finished piles gather before it frees them. */
export function collectGarbage(): void {
  (collect ??= findCollector())();
}

function findCollector(): () => void {
  try {
    setFlagsFromString('--expose-gc');
    return runInNewContext('gc') as () => void;
  } catch {
    // Bun and Deno do not hand theirs out this way, and collect in their own time.
    return () => {};
  }
}
