// Step 1 as symbols.

import { charCodeAt, DIGIT, knownTraits, PLAIN, unitAt } from '../scan/characters';
import { leftScratch } from '../scan/numbers';
import { DIGIT_NINE, DIGIT_ZERO } from '../scan/units';
import type { Output } from './format';
import { writeNumber } from './numbers';
import type { Alphabet } from './symbols';
import { GROUP_DIGITS, reserve, writeByte, writeCount } from './writer';

/** Writes the texts and numbers from `index` up to `end`. The caller writes the symbol that closes them. */
export function writeRuns(out: Output, alphabet: Alphabet, text: string, index: number, end: number): void {
  const { singles } = alphabet;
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
    if (index < end) index = writeShortInteger(out, alphabet, text, index) || writeToken(out, alphabet, text, index);
  }
}

/** The fast path for one group of ASCII digits. Returns their end, or 0 if it leaves the token to `writeToken`. */
const writeShortInteger = (out: Output, alphabet: Alphabet, text: string, start: number): number => {
  let value = 0;
  let index = start;
  let unit;
  for (; (unit = unitAt(text, index)) >= DIGIT_ZERO && unit <= DIGIT_NINE; index++) {
    if (index === start + GROUP_DIGITS) return 0;
    value = value * 10 + unit - DIGIT_ZERO;
  }
  const mayGoOn = (knownTraits[unit]! & (PLAIN | DIGIT)) !== PLAIN;
  if (index === start || mayGoOn || !out.rules.plainNumbers || out.rules.eagerZeros) return 0;
  writeByte(out, alphabet.number);
  writeCount(out, value);
  return index;
};

/** Writes the number or the code point at `index`, and returns its end. */
function writeToken(out: Output, alphabet: Alphabet, text: string, index: number): number {
  const { rules } = out;
  const numeral = rules.readNumber(text, index, leftScratch);
  if (!numeral) {
    const codePoint = text.codePointAt(index)!;
    alphabet.write(out, codePoint);
    return index + (codePoint > 0xffff ? 2 : 1);
  }
  writeByte(out, alphabet.number);
  writeNumber(out, text, numeral);
  return numeral.end;
}
