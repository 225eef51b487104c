// V8 throws a function's optimised code away at a step that has not run before, and in many lists the first digit comes
// only after the first digests. So before a long list, each way takes its reader through the steps for numbers.

import type { Ordering } from '../scan/ordering';
import type { GuessedPart } from './codes';
import { leftovers, openList, order, writePair } from './light-digests';
import { ENDED } from './light-entries';
import { TextReader } from './reader';
import { createWorkspace } from './workspace';

// A shorter list is done before the engine optimises anything.
export const FEWEST_FOR_LIGHT_REHEARSAL = 500;
export const FEWEST_FOR_READER_REHEARSAL = 2000;

// The samples are long because V8 records a function's steps only after its first few calls.
/** Has leading zeros, pairs of digits, lone digits and dots. */
const LIGHT_SAMPLE = '0123.0123.0123.0123.0123.0123.0123.0123.0123.0123.0123.0123.';
/** A digit takes other steps when it is first met than later. */
const READER_SAMPLE = 'a0 b1 c2 d3 e4 f5 g6 h7 i8 j9 a0 b1 c2 d3 e4 f5 g6 h7 i8 j9';

export function rehearseLightWay(count: number): void {
  if (count < FEWEST_FOR_LIGHT_REHEARSAL) return;
  openList([LIGHT_SAMPLE], false);
  order[0] = 0;
  while (leftovers[0] !== ENDED) writePair(0);
}

export function rehearseReader(count: number, part: GuessedPart, ordering: Ordering): void {
  if (count < FEWEST_FOR_READER_REHEARSAL) return;
  const reader = new TextReader(createWorkspace(1), [READER_SAMPLE], part, ordering);
  reader.open(0, 1);
  while (reader.hasMore(0)) reader.read(0, 1);
}
