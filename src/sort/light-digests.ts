// The digests of the light way. A digest is the next six bytes of a string's codes, with zeros after the end of the
// string. A number is one byte for its count of digits, and then one for every two digits after its leading zeros.

import { charCodeAt, codePointAt } from '../scan/characters';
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
  wideEntries,
  ZERO,
} from './light-entries';
import { bytes, FIRST_DIGEST_BYTE, LAST_DIGEST_BYTE, MOST_FOR_LIGHT_WAY, pairs } from './light-pairs';

export const order = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
/** For each item, the index of its next unit, and what its last digest left over of the entry before that unit. */
export const cursors = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
export const leftovers = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);

// The list that is being sorted.
export let texts: string[] = [];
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
      entry = entries[charCodeAt.call(text, index)]!;
      index++;
      if (entry < LEAST_IN_TEXT) {
        const start = index - 1;
        if (entry === SURROGATE) {
          const codePoint = codePointAt.call(text, start)!;
          entry = wideEntries[codePoint]!;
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
    bytes[byte] = entry;
    byte--;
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
