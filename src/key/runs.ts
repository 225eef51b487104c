// Writes the first part of a key: the runs of a string, which are its texts and its numbers in turn.

import { charCodeAt, DIGIT, knownTraits, PLAIN, unitAt } from '../scan/characters';
import { leftScratch } from '../scan/numbers';
import { DIGIT_NINE, DIGIT_ZERO } from '../scan/units';
import type { KeyCharset } from './charsets';
import type { KeyOutput } from './format';
import { writeNumber } from './numbers';
import { GROUP_DIGITS, reserve, writeByte, writeCount } from './writer';

/** Writes the texts and numbers from `index` up to `end`. The caller writes the symbol that closes them. */
export function writeRuns(out: KeyOutput, charset: KeyCharset, text: string, index: number, end: number): void {
  const { singles } = charset;
  while (index < end) {
    reserve(out, end - index);
    const { bytes } = out;
    let { length } = out;
    for (; index < end; index++) {
      const unit = charCodeAt.call(text, index);
      const symbol = unit < 0x80 ? singles[unit]! : 0;
      if (symbol === 0) break;
      bytes[length++] = symbol;
    }
    out.length = length;
    if (index < end) index = writeShortInteger(out, charset, text, index) || writeToken(out, charset, text, index);
  }
}

/** The fast path for one group of ASCII digits. Returns their end, or 0 if it leaves the token to `writeToken`. */
const writeShortInteger = (out: KeyOutput, charset: KeyCharset, text: string, start: number): number => {
  let value = 0;
  let index = start;
  let unit;
  for (; (unit = unitAt(text, index)) >= DIGIT_ZERO && unit <= DIGIT_NINE; index++) {
    if (index === start + GROUP_DIGITS) return 0;
    value = value * 10 + unit - DIGIT_ZERO;
  }
  const mayGoOn = (knownTraits[unit]! & (PLAIN | DIGIT)) !== PLAIN;
  if (index === start || mayGoOn || !out.ordering.plainNumbers || out.ordering.eagerZeros) return 0;
  writeByte(out, charset.number);
  writeCount(out, value);
  return index;
};

/** Writes the number or the code point at `index`, and returns its end. */
function writeToken(out: KeyOutput, charset: KeyCharset, text: string, index: number): number {
  const { ordering } = out;
  const numeral = ordering.readNumber(text, index, leftScratch);
  if (!numeral) {
    const codePoint = text.codePointAt(index)!;
    charset.write(out, codePoint);
    return index + (codePoint > 0xffff ? 2 : 1);
  }
  writeByte(out, charset.number);
  writeNumber(out, text, numeral);
  return numeral.end;
}
