// The digests of the light way. A digest is the next six bytes of a string's codes, with zeros after the end of the
// string. A number is one byte for its count of digits, and then one for every two digits after its leading zeros.

import { charCodeAt, codePointAt } from '../../scan/characters';
import { FIRST_NUMBER_BYTE, LAST_NUMBER_BYTE } from '../shared/codes';
import {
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
  ZERO,
} from './entries';
import { bytes, cursors, leftovers, list, order, pairs } from './state';

// Within the eight bytes of a pair.
const FIRST_DIGEST_BYTE = 7;
const LAST_DIGEST_BYTE = 2;

/**
 * Writes the pair at a place: its item, and that item's next digest. Each turn of the loop writes one byte of the current
 * entry. If that has no byte left, the turn first reads the next character.
 */
export const writePair = (place: number): void => {
  const item = order[place]!;
  const text = list.texts[item]!;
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
        if (entry === UNSEEN || entry === SURROGATE) {
          entry = entryAt(text, index - 1);
          if (codePointAt.call(text, index - 1)! > 0xffff) index++;
        }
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
  if (list.isDescending) {
    pairs[2 * place]! ^= 0xffff << 16;
    pairs[2 * place + 1]! ^= -1;
  }
  cursors[item] = index;
  leftovers[item] = entry;
};

/** A long count takes a second byte. If even that cannot hold it, the number's first digit becomes a misfit. */
function entryOfLongCount(text: string, start: number, end: number): number {
  if (end - start > 0xff) list.codes.misfits.add(charCodeAt.call(text, start));
  return (IN_NUMBER << 16) + (Math.min(end - start, 0xff) << 8) + LAST_NUMBER_BYTE;
}
