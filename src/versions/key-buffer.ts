// The fast path for a key with many items. It has the markers, numbers and words of scheme.ts, but takes them from
// ranges of a label, and makes no string but the key itself.

import { END, GROUP_DIGITS, reserve, writeByte, writeCount, type Writer } from '../key/writer';
import { isDigit } from '../kinds/ascii-numbers';
import { charCodeAt, lengthOf } from '../scan/characters';
import { DIGIT_ZERO } from '../scan/units';
import { MARKERS, number, ONE_SYMBOL_COUNTS, word } from './scheme';

const LONGEST_USUAL_KEY = 256;
const out: Writer = { bytes: /* @__PURE__ */ new Uint8Array(LONGEST_USUAL_KEY), length: 0 };

/** `fromCharCode` is fastest with a plain array of just the right length, so there is one for each usual length. */
const arraysByLength: number[][] = [];

export const addMarker = (rank: number): void => writeByte(out, END + 1 + rank);

/** Adds the digits from `start` on, and gives their end. */
export function addNumber(text: string, start: number): number {
  const length = lengthOf(text);
  let value = 0;
  let end = start;
  for (let unit; end < length && isDigit((unit = charCodeAt.call(text, end))); end++) {
    // A longer number is left to `number`, so this one may wrap around.
    value = (10 * value + unit - DIGIT_ZERO) | 0;
  }
  if (end - start > GROUP_DIGITS) addSymbols(number(text.slice(start, end)));
  else if (value < ONE_SYMBOL_COUNTS - MARKERS) writeByte(out, END + 1 + MARKERS + value);
  else writeCount(out, MARKERS + value);
  return end;
}

/** Takes ASCII letters and units outside ASCII. */
export function addWord(text: string, start: number, end: number): void {
  reserve(out, end - start + 1);
  for (let index = start; index < end; index++) {
    const unit = charCodeAt.call(text, index);
    if (unit >= 0x80) return addSymbols(word(text.slice(index, end)));
    out.bytes[out.length++] = unit;
  }
  out.bytes[out.length++] = END;
}

function addSymbols(symbols: string): void {
  for (let index = 0; index < symbols.length; index++) writeByte(out, charCodeAt.call(symbols, index));
}

/** Gives all that has been added, and starts anew. */
export function takeKey(): string {
  const { bytes, length } = out;
  out.length = 0;
  if (length > LONGEST_USUAL_KEY) {
    out.bytes = new Uint8Array(LONGEST_USUAL_KEY);
    return Array.from(bytes.subarray(0, length), (symbol) => String.fromCharCode(symbol)).join('');
  }
  const symbols = (arraysByLength[length] ??= Array.from({ length }, () => 0));
  for (let index = 0; index < length; index++) symbols[index] = bytes[index]!;
  return String.fromCharCode.apply(undefined, symbols);
}
