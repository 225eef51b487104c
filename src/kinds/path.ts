// Paths: segments between separators, each made of pieces between dots.

import {
  charCodeAt,
  DIGIT,
  FLAG_BITS,
  knownTraits,
  lengthOf,
  LETTER,
  PAST_END,
  PLAIN,
  sharedLength,
  SPLITS_PATH,
  traitsAt,
  unitAt,
} from '../scan/characters';
import { DIGIT_RANK } from '../scan/fold';
import { glanceAt, type UnitOrder } from '../scan/glance';
import { type KeyOrdering, type Ordering, RUNS, TIES } from '../scan/ordering';
import { compareCodePoints } from '../scan/scanner';
import { BACKSLASH, DOT, SLASH } from '../scan/units';

// The role of a unit in a path. The sooner a name ends, the sooner it sorts: `a/z`, `a.txt`, `a b`.
const ENDS_SEGMENT = 0;
const ENDS_PIECE = 1;
const CONTINUES = 2;

export function comparePath(a: string, b: string, ordering: Ordering): number {
  const glances = ordering.canGlance && !ordering.directoryOrder;
  return (glances && glanceAtPaths(a, b, ordering.alpha.compareUnits, sharedLength(a, b))) || scanPath(a, b, ordering);
}

/**
 * The fast path. It starts at the first difference, or further on in the same segment if the units between rank alike.
 * It gives up at the end of that segment, since a tie there outranks the segments after it.
 */
export const glanceAtPaths = (a: string, b: string, compareUnits: UnitOrder, index: number): number => {
  const aLength = lengthOf(a);
  const bLength = lengthOf(b);
  for (; index < aLength && index < bLength; index++) {
    const x = charCodeAt.call(a, index);
    const y = charCodeAt.call(b, index);
    if (x === y) {
      if (endsSegment(x)) return 0;
      continue;
    }
    const textOrder = glanceAt(a, b, index, x, y, compareUnits);
    // Between two letters or two digits, a path is like any text.
    const isLikeText = knownTraits[x]! & knownTraits[y]! & (DIGIT | LETTER);
    if (textOrder !== undefined) return isLikeText ? textOrder : withRoles(a, b, index, x, y, textOrder);
    if (!isLikeText) return 0;
  }
  return glanceAtEnd(a, b, index, compareUnits);
};

/** One path or both end at `index`. This is rare, and the loop is faster with it in a function of its own. */
const glanceAtEnd = (a: string, b: string, index: number, compareUnits: UnitOrder): number => {
  const x = unitAt(a, index);
  const y = unitAt(b, index);
  return x === y ? 0 : withRoles(a, b, index, x, y, glanceAt(a, b, index, x, y, compareUnits) ?? 0);
};

/** Corrects the order that the units `x` and `y` at `index` have as text, if one of them ends a piece or a segment. */
const withRoles = (a: string, b: string, index: number, x: number, y: number, textOrder: number): number => {
  if (!textOrder || (endsSegment(x) && endsSegment(y))) return 0;
  // A shared dot ends a piece in just one of the paths if a digit follows it in just the other.
  const digitOrder = (knownTraits[x]! & DIGIT) - (knownTraits[y]! & DIGIT);
  const isSplit = digitOrder && index > 0 && unitAt(a, index - 1) === DOT;
  return isSplit ? digitOrder : roleOf(x, a, index) - roleOf(y, b, index) || textOrder;
};

/**
 * Whether two paths are identical, or the first segments in which they differ may still tie, as `A` and `a` or `01` and
 * `1` do. It makes no call, so on a first list it takes half the time of a comparison.
 */
export function mayTie(a: string, b: string): boolean {
  if (a === b) return true;
  const aLength = ('' + a).length;
  const bLength = ('' + b).length;
  let x = 0;
  let y = 0;
  for (let index = 0; x === y; index++) {
    x = index < aLength ? charCodeAt.call(a, index) : PAST_END;
    y = index < bLength ? charCodeAt.call(b, index) : PAST_END;
  }
  const sharedFlags = knownTraits[x]! & knownTraits[y]! & (PLAIN | SPLITS_PATH);
  const left = knownTraits[x]! >> FLAG_BITS;
  const right = knownTraits[y]! >> FLAG_BITS;
  return sharedFlags !== PLAIN || left === right || left === DIGIT_RANK || right === DIGIT_RANK;
}

const isInDirectory = (path: string, index: number): boolean => segmentEnd(path, index) < lengthOf(path);

/** The full comparison, from the segment that has the first difference. */
export function scanPath(a: string, b: string, ordering: Ordering): number {
  let index = 0;
  if (ordering.canGlance) {
    if (a === b) return 0;
    index = sharedLength(a, b);
    const ranksAlike = ordering.directoryOrder && isInDirectory(a, index) === isInDirectory(b, index);
    const order = ranksAlike && glanceAtPaths(a, b, ordering.alpha.compareUnits, index);
    if (order) return order;
  }
  while (index > 0 && !endsSegment(unitAt(a, index - 1))) index--;
  for (let i = index, j = index; ;) {
    const aEnd = segmentEnd(a, i);
    const bEnd = segmentEnd(b, j);
    const order =
      segmentRank(a, i, aEnd, ordering) - segmentRank(b, j, bEnd, ordering) ||
      comparePieces(a, i, aEnd, b, j, bEnd, ordering) ||
      ordering.alpha.scan(a, i, aEnd, b, j, bEnd, ordering, TIES) ||
      Math.sign(a.length - aEnd) - Math.sign(b.length - bEnd);
    if (order) return order;
    if (aEnd === a.length) return ordering.tieBreak ? compareCodePoints(a, 0, aEnd, b, 0, bEnd) : 0;
    i = aEnd + 1;
    j = bEnd + 1;
  }
}

function comparePieces(
  a: string,
  i: number,
  aEnd: number,
  b: string,
  j: number,
  bEnd: number,
  ordering: Ordering,
): number {
  for (;;) {
    const aStop = pieceEnd(a, i);
    const bStop = pieceEnd(b, j);
    const order =
      ordering.alpha.scan(a, i, aStop, b, j, bStop, ordering, RUNS) ||
      Math.sign(aEnd - aStop) - Math.sign(bEnd - bStop);
    if (order || aStop === aEnd) return order;
    i = aStop + 1;
    j = bStop + 1;
  }
}

/** What decides before a segment's name does: 0, 1 or 2. */
export function segmentRank(path: string, start: number, end: number, { directoryOrder }: KeyOrdering): number {
  // An empty last segment is the directory itself (`src/`), which stays ahead of its contents.
  if (!directoryOrder || start === path.length) return 0;
  const isDirectory = end < path.length;
  return (isDirectory ? directoryOrder : -directoryOrder) < 0 ? 1 : 2;
}

export function segmentEnd(path: string, index: number): number {
  while (!endsSegment(unitAt(path, index))) index++;
  return index;
}

export function pieceEnd(path: string, index: number): number {
  while (roleOf(unitAt(path, index), path, index) === CONTINUES) index++;
  return index;
}

const roleOf = (unit: number, path: string, index: number): number => {
  if (unit === DOT) return traitsAt(path, index + 1) & DIGIT ? CONTINUES : ENDS_PIECE;
  return endsSegment(unit) ? ENDS_SEGMENT : CONTINUES;
};

const endsSegment = (unit: number): boolean => unit === SLASH || unit === BACKSLASH || unit === PAST_END;
