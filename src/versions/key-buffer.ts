// The fast path for a key with many items. It has the marks, numbers and words of scheme.ts, but takes them from ranges
// of a label, and makes one string at the end.

import { END, GROUP_DIGITS } from '../key/writer';
import { charCodeAt } from '../scan/characters';
import { DIGIT_ZERO } from '../scan/units';
import { count, MARKS, number, ONE_SYMBOL_COUNTS, word } from './scheme';

/** A call takes only so many arguments. */
const SYMBOLS_AT_ONCE = 4096;

export function addMark(key: number[], rank: number): void {
  key.push(END + 1 + rank);
}

export function addNumber(key: number[], text: string, start: number, end: number): void {
  if (end - start > GROUP_DIGITS) return addSymbols(key, number(text.slice(start, end)));
  let value = 0;
  for (let index = start; index < end; index++) value = 10 * value + charCodeAt.call(text, index) - DIGIT_ZERO;
  if (MARKS + value < ONE_SYMBOL_COUNTS) key.push(END + 1 + MARKS + value);
  else addSymbols(key, count(MARKS + value));
}

/** Takes ASCII letters and units outside ASCII. */
export function addWord(key: number[], text: string, start: number, end: number): void {
  for (let index = start; index < end; index++) {
    const unit = charCodeAt.call(text, index);
    if (unit >= 0x80) return addSymbols(key, word(text.slice(index, end)));
    key.push(unit);
  }
  key.push(END);
}

function addSymbols(key: number[], symbols: string): void {
  for (let index = 0; index < symbols.length; index++) key.push(charCodeAt.call(symbols, index));
}

export function joinSymbols(key: number[]): string {
  if (key.length <= SYMBOLS_AT_ONCE) return String.fromCharCode(...key);
  return key.map((symbol) => String.fromCharCode(symbol)).join('');
}
