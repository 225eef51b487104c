// The digests of the light way. A digest is the next six bytes of a string's codes, with zeros after the end of the
// string. A number is one byte for its count of digits, and then one for every two digits after its leading zeros.

import { charCodeAt, codePointAt, lengthOf } from '../scan/characters';
import { FIRST_NUMBER_BYTE, LAST_NUMBER_BYTE } from './codes';
import {
  addMisfit,
  DOT_BEFORE_DIGIT,
  ENDED,
  entries,
  entryAt,
  IN_NUMBER,
  IN_TEXT,
  LEAST_IN_TEXT,
  PATH_DOT,
  PIECE_END,
  SURROGATE,
  UNSEEN,
  WIDE_SLOTS,
  ZERO,
} from './light-entries';
import { bytes, FIRST_DIGEST_BYTE, LAST_DIGEST_BYTE, MOST_FOR_LIGHT_WAY, pairs, type Range } from './light-pairs';

export const order = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
/** For each item, the index of its next unit, and what its last digest left over of the entry before that unit. */
const cursors = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
export const leftovers = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);

// The list that is being sorted.
let texts: string[] = [];
let isDescending = false;

export function openList(list: string[], descending: boolean): void {
  texts = list;
  isDescending = descending;
  cursors.fill(0, 0, list.length);
  leftovers.fill(0, 0, list.length);
}

/**
 * Lets go of the list. In a collation, the first unit that was not read may join the last one that was, as `h` joins `c`
 * in Czech. Learning that unit finds such a misfit.
 */
export function closeList(learnsNextUnits: boolean): void {
  if (learnsNextUnits) texts.forEach((text, item) => entryAt(text, cursors[item]!));
  texts = [];
}

/**
 * Writes the pair at a place: its item, and that item's next digest. Each turn of the loop writes one byte of the current
 * entry. If that has no byte left, the turn first reads the next character.
 */
export const writePair = (place: number): void => {
  const item = order[place]!;
  const text = texts[item]!;
  const length = ('' + text).length;
  let index = cursors[item]!;
  let entry = leftovers[item]!;
  pairs[2 * place] = item;
  pairs[2 * place + 1] = 0;
  for (let byte = 8 * place + FIRST_DIGEST_BYTE, lastByte = 8 * place + LAST_DIGEST_BYTE; byte >= lastByte;) {
    if (entry < ZERO) {
      const lastRole = entry;
      if (index === length) {
        entry = ENDED;
        break;
      }
      entry = entries[charCodeAt.call(text, index++)]!;
      if (entry < LEAST_IN_TEXT) {
        const start = index - 1;
        if (entry === SURROGATE) {
          const codePoint = codePointAt.call(text, start)!;
          entry = entries[WIDE_SLOTS + codePoint]!;
          if (codePoint > 0xffff) index++;
        }
        if (entry === UNSEEN) return learnAndRetry(place, text, start);
        if (entry === IN_TEXT) continue;
        if (entry === PATH_DOT) {
          entry = entryAt(text, index) >> 8 === IN_NUMBER ? DOT_BEFORE_DIGIT : PIECE_END;
        } else if (entry < LEAST_IN_TEXT && lastRole === IN_NUMBER) {
          // Two digits share a byte. Numbers that have tied so far have the same count, so they pair up alike.
          // The next unit was learnt when the digits were counted.
          const next = index < length ? entries[charCodeAt.call(text, index)]! : ENDED;
          if (next >> 8 === IN_NUMBER) {
            entry = 10 * (entry - ZERO) + next;
            index++;
          }
        } else if (entry < LEAST_IN_TEXT) {
          // A number starts. Its count takes the place of its leading zeros, and its digits follow in the next turns.
          let end = --index;
          for (; entry >> 8 === IN_NUMBER; entry = entryAt(text, end)) {
            if (index === end++ && entry === ZERO) index = end;
          }
          const countByte = FIRST_NUMBER_BYTE + end - index;
          entry = countByte < LAST_NUMBER_BYTE ? (IN_NUMBER << 8) + countByte : entryOfLongCount(text, index, end);
        }
      }
    }
    bytes[byte--] = entry;
    entry >>= 8;
  }
  if (isDescending) {
    pairs[2 * place]! ^= 0xffff << 16;
    pairs[2 * place + 1]! ^= -1;
  }
  cursors[item] = index;
  leftovers[item] = entry;
};

/**
 * `writePair` is faster if it stops at an unseen character and starts again, than if it learns it inside its loop. A
 * row of ignored characters is learnt in one go, so that a digest needs only a few retries.
 */
function learnAndRetry(place: number, text: string, index: number): void {
  while (entryAt(text, index) === IN_TEXT) index++;
  writePair(place);
}

/** A long count takes a second byte. If even that cannot hold it, the number's first digit becomes a misfit. */
function entryOfLongCount(text: string, start: number, end: number): number {
  if (end - start > 0xff) addMisfit(charCodeAt.call(text, start));
  return (IN_NUMBER << 16) + (Math.min(end - start, 0xff) << 8) + LAST_NUMBER_BYTE;
}

/** With no limit, the time would be quadratic when one item after another cuts a long skip short. */
const LONGEST_SKIP = 1024;
/** The next units of a range's first item. They are faster to read from here than from its string. */
const firstUnits = /* @__PURE__ */ new Uint16Array(LONGEST_SKIP);

/** Moves the cursors of a range past the units that all its items go on with, which is faster than reading digests. */
export function skipShared(range: Range): void {
  const first = order[range.low]!;
  const skip = safeSkip(texts[first]!, cursors[first]!, sharedByAll(range));
  for (let place = range.low; place < range.high && skip > 0; place++) {
    cursors[order[place]!]! += skip;
    leftovers[order[place]!] = IN_TEXT;
  }
}

/**
 * A skip must not stop inside a number, or after a path's dot or a surrogate, whose codes depend on what follows. Every
 * character on the way is looked up, since a separator or a misfit among them still calls for a check.
 */
function safeSkip(text: string, start: number, shared: number): number {
  let skip = 0;
  for (let n = 0; n < shared; n++) {
    const isInText = entryAt(text, start + n) >= LEAST_IN_TEXT;
    if (isInText && entries[charCodeAt.call(text, start + n)] !== SURROGATE) skip = n + 1;
  }
  return skip;
}

/** The last item is tried first, since it is the likeliest to differ from the first one. */
function sharedByAll({ low, high }: Range): number {
  const first = order[low]!;
  let shared = copyFirstUnits(first, order[high - 1]!);
  for (let place = high - 1; place > low && shared > 0; place--) {
    const item = order[place]!;
    shared = leftovers[item] === leftovers[first] ? sharedWithFirst(item, shared) : 0;
  }
  return shared;
}

/** Fills `firstUnits` as far as two items agree, and gives that length. */
function copyFirstUnits(first: number, last: number): number {
  const a = texts[first]!;
  const b = texts[last]!;
  const i = cursors[first]!;
  const j = cursors[last]!;
  const most = Math.min(lengthOf(a) - i, lengthOf(b) - j, LONGEST_SKIP);
  let shared = 0;
  for (; shared < most; shared++) {
    firstUnits[shared] = charCodeAt.call(a, i + shared);
    if (charCodeAt.call(b, j + shared) !== firstUnits[shared]) break;
  }
  return shared;
}

function sharedWithFirst(item: number, limit: number): number {
  const text = texts[item]!;
  const start = cursors[item]!;
  const most = Math.min(limit, lengthOf(text) - start);
  let shared = 0;
  while (shared < most && charCodeAt.call(text, start + shared) === firstUnits[shared]) shared++;
  return shared;
}
