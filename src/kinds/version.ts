// Version-like labels: by name, release, whether it is a pre-release, and suffix, and last as plain text.

import { charCodeAt, DIGIT, knownTraits, lengthOf, LETTER, unitAt } from '../scan/characters';
import { glanceAt } from '../scan/glance';
import { compareNumerals, leftScratch, readInteger, rightScratch } from '../scan/numbers';
import { type Ordering, RUNS } from '../scan/ordering';
import { DOT, HYPHEN, PLUS, SMALL_V } from '../scan/units';
import { compareText } from './text';
import {
  continuesRelease,
  END_TOKEN,
  nameEnd,
  NUMBER_TOKEN,
  releaseRank,
  releaseStart,
  endOfAll,
  tokenAt,
  tokenStart,
  WORD_TOKEN,
} from './version-parts';

export function compareVersion(a: string, b: string, ordering: Ordering): number {
  return glanceAtRelease(a, b, ordering) || scanVersion(a, b, ordering);
}

/** The fast path, for labels with no name that first differ in their releases or after a hyphen. Otherwise 0. */
const glanceAtRelease = (a: string, b: string, ordering: Ordering): number => {
  const start = unitAt(a, 0) === SMALL_V && unitAt(b, 0) === SMALL_V ? 1 : 0;
  for (let index = start, isInPart = false; ; index++) {
    const x = unitAt(a, index);
    const y = unitAt(b, index);
    const p = knownTraits[x]!;
    if (x !== y) {
      const q = knownTraits[y]!;
      return (isInPart ? p | q : p & q) & DIGIT ? glanceAt(a, b, index, x, y, ordering.alpha.compareUnits)! : 0;
    }
    if (isInPart && x === HYPHEN) return glanceAtSuffix(a, b, index, ordering);
    if (!(p & DIGIT) && !(isInPart && x === DOT)) return 0;
    isInPart = x !== DOT;
  }
};

/** Skips the tokens that two suffixes share, in labels that are identical up to the hyphen at `suffix`. */
const glanceAtSuffix = (a: string, b: string, suffix: number, ordering: Ordering): number => {
  const length = Math.min(lengthOf(a), lengthOf(b));
  let separator = suffix;
  for (let index = suffix + 1; index < length; index++) {
    const x = charCodeAt.call(a, index);
    const y = charCodeAt.call(b, index);
    if (x !== y) {
      const isInOneToken = knownTraits[x]! & knownTraits[y]! & (DIGIT | LETTER);
      const order = isInOneToken && glanceAt(a, b, index, x, y, ordering.alpha.compareUnits);
      if (order) return order;
      break;
    }
    if (x === PLUS) break;
    if (x === DOT || x === HYPHEN) separator = index;
  }
  return compareSuffixes(a, suffix, separator, b, suffix, separator, ordering);
};

function scanVersion(a: string, b: string, ordering: Ordering): number {
  const i = releaseStart(a);
  const j = releaseStart(b);
  const aName = nameEnd(a, i);
  const bName = nameEnd(b, j);
  return (
    (aName === bName && startAlike(a, b, aName) ? 0 : ordering.alpha.scan(a, 0, aName, b, 0, bName, ordering, RUNS)) ||
    compareFromRelease(a, i, b, j, ordering) ||
    (ordering.tieBreak ? compareText(a, b, ordering) : 0)
  );
}

const startAlike = (a: string, b: string, length: number): boolean => {
  for (let index = 0; index < length; index++)
    if (charCodeAt.call(a, index) !== charCodeAt.call(b, index)) return false;
  return true;
};

function compareFromRelease(a: string, i: number, b: string, j: number, ordering: Ordering): number {
  let x = readInteger(a, i, leftScratch);
  let y = readInteger(b, j, rightScratch);
  while (x || y) {
    // A missing part is 0.
    const order = x && y ? compareNumerals(a, x, b, y) : (x?.sign ?? 0) - (y?.sign ?? 0);
    if (order) return order;
    if (x) i = x.end;
    if (y) j = y.end;
    x = continuesRelease(a, i) ? readInteger(a, i + 1, leftScratch) : undefined;
    y = continuesRelease(b, j) ? readInteger(b, j + 1, rightScratch) : undefined;
  }
  return releaseRank(a, i) - releaseRank(b, j) || compareSuffixes(a, i, i, b, j, j, ordering);
}

/** Compares the tokens that follow `aEnd` and `bEnd`, in the suffixes that start at `aSuffix` and `bSuffix`. */
function compareSuffixes(
  a: string,
  aSuffix: number,
  aEnd: number,
  b: string,
  bSuffix: number,
  bEnd: number,
  ordering: Ordering,
): number {
  for (;;) {
    const i = tokenStart(a, aEnd);
    const j = tokenStart(b, bEnd);
    const token = tokenAt(a, i, aSuffix);
    let order = token - tokenAt(b, j, bSuffix);
    if (order || token === END_TOKEN) return order;
    if (token === NUMBER_TOKEN) {
      const x = readInteger(a, i, leftScratch)!;
      const y = readInteger(b, j, rightScratch)!;
      aEnd = x.end;
      bEnd = y.end;
      order = compareNumerals(a, x, b, y);
    } else {
      aEnd = endOfAll(a, i, LETTER);
      bEnd = endOfAll(b, j, LETTER);
      if (token === WORD_TOKEN) order = ordering.alpha.scan(a, i, aEnd, b, j, bEnd, ordering, RUNS);
    }
    if (order) return order;
  }
}
