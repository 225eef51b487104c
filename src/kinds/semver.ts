// SemVer 2.0 precedence. A label is `core-pre+build`, and one that is no version precedes all that are.

import { charCodeAt, lengthOf, PAST_END, unitAt } from '../scan/characters';
import type { Ordering } from '../scan/ordering';
import { CAPITAL_V, DIGIT_NINE, DIGIT_ZERO, DOT, HYPHEN, PLUS, SMALL_V } from '../scan/units';
import { compareDigits, digitsEnd } from './ascii-numbers';
import { compareText } from './text';

// No group in these repeats without a bound, since the engine would keep each round on its stack.
const VERSION = /^(?:[vV]\d+|\d+(?=\.))(?:\.\d+){0,2}(?:-[\dA-Za-z-][\dA-Za-z.-]*)?(?:\+[\dA-Za-z-][\dA-Za-z.-]*)?$/;
const EMPTY_IDENTIFIER = /\.(?:[.+]|$)/;

export const isSemver = (label: string): boolean => VERSION.test(label) && !EMPTY_IDENTIFIER.test(label);

export function compareSemverLabels(a: string, b: string, ordering: Ordering): number {
  // Checking takes longer than comparing. If the later label is a version, the earlier one comes first whatever it is.
  const order = comparePrecedence(a, b);
  if (order && isSemver(order < 0 ? b : a)) return order;
  const aIsVersion = isSemver(a);
  if (aIsVersion !== isSemver(b)) return aIsVersion ? 1 : -1;
  return aIsVersion && !ordering.tieBreak ? 0 : compareText(a, b, ordering);
}

/** The result means nothing unless both labels are versions. */
const comparePrecedence = (a: string, b: string): number => {
  // The parts and identifiers that both labels start with are skipped.
  const length = Math.min(lengthOf(a), lengthOf(b));
  let start = 0;
  let isPastCore = false;
  let index = 0;
  for (; index < length; index++) {
    const unit = charCodeAt.call(a, index);
    if (unit !== charCodeAt.call(b, index)) break;
    if (unit > DOT) continue;
    if (unit === PLUS) return 0;
    if (unit === DOT || !isPastCore) start = index + 1;
    if (unit === HYPHEN) isPastCore = true;
  }
  if (isPastCore) return comparePreReleases(a, start, b, start);
  return glanceAtPart(a, b, start, index) || compareFromCore(a, start || coreStart(a), b, start || coreStart(b));
};

/** The fast path, for two numbers with no leading zero that begin at `start` and first differ at `index`. */
const glanceAtPart = (a: string, b: string, start: number, index: number): number => {
  const x = unitAt(a, start);
  const y = unitAt(b, start);
  if (x <= DIGIT_ZERO || x > DIGIT_NINE || y <= DIGIT_ZERO || y > DIGIT_NINE) return 0;
  const aEnd = digitsEnd(a, index);
  return aEnd - digitsEnd(b, index) || (aEnd > index ? charCodeAt.call(a, index) - charCodeAt.call(b, index) : 0);
};

const compareFromCore = (a: string, i: number, b: string, j: number): number => {
  for (let part = 0; part < CORE_PARTS; part++) {
    const aEnd = digitsEnd(a, i);
    const bEnd = digitsEnd(b, j);
    const order = compareDigits(a, i, aEnd, b, j, bEnd);
    if (order) return order;
    i = nextPart(a, aEnd);
    j = nextPart(b, bEnd);
  }
  const aIsPre = unitAt(a, i) === HYPHEN;
  const bIsPre = unitAt(b, j) === HYPHEN;
  return aIsPre && bIsPre ? comparePreReleases(a, i + 1, b, j + 1) : Number(bIsPre) - Number(aIsPre);
};

const comparePreReleases = (a: string, i: number, b: string, j: number): number => {
  for (;;) {
    let aEnd = digitsEnd(a, i);
    let bEnd = digitsEnd(b, j);
    const aIsNumber = endsIdentifier(unitAt(a, aEnd));
    const bIsNumber = endsIdentifier(unitAt(b, bEnd));
    if (aIsNumber !== bIsNumber) return aIsNumber ? -1 : 1;
    let order;
    if (aIsNumber) {
      order = compareDigits(a, i, aEnd, b, j, bEnd);
    } else {
      const shared = sharedLength(a, i, b, j);
      aEnd = i + shared;
      bEnd = j + shared;
      order = identifierUnit(a, aEnd) - identifierUnit(b, bEnd);
    }
    const aGoesOn = unitAt(a, aEnd) === DOT;
    const bGoesOn = unitAt(b, bEnd) === DOT;
    if (order || !aGoesOn || !bGoesOn) return order || Number(aGoesOn) - Number(bGoesOn);
    i = aEnd + 1;
    j = bEnd + 1;
  }
};

/** How many units two identifiers have in common at their start. */
const sharedLength = (a: string, i: number, b: string, j: number): number => {
  const limit = Math.min(lengthOf(a) - i, lengthOf(b) - j);
  let shared = 0;
  for (; shared < limit; shared++) {
    const unit = charCodeAt.call(a, i + shared);
    if (unit !== charCodeAt.call(b, j + shared) || endsIdentifier(unit)) break;
  }
  return shared;
};

/** The unit at `index`, or -1 where the identifier ends. */
const identifierUnit = (label: string, index: number): number => {
  const unit = unitAt(label, index);
  return endsIdentifier(unit) ? -1 : unit;
};

export const CORE_PARTS = 3;

export const coreStart = (label: string): number => {
  const first = unitAt(label, 0);
  return first === SMALL_V || first === CAPITAL_V ? 1 : 0;
};

/** Steps over the dot after a part of the core. With no dot there, the next part is empty. */
export const nextPart = (label: string, end: number): number => (unitAt(label, end) === DOT ? end + 1 : end);

export const endsIdentifier = (unit: number): boolean => unit === DOT || unit === PLUS || unit === PAST_END;
