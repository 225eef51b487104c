// Step 1 as symbols.

import { unitAt } from '../scan/characters';
import { leftScratch, readInteger } from '../scan/numbers';
import type { Rules } from '../scan/rules';
import type { Alphabet } from './alphabets';
import { writeDecimal, writeInteger } from './numbers';
import { reserve, writeByte, writeDirected, type Writer } from './writer';

/** A key in the making: where it goes, and the order that it spells. */
export interface Encoder extends Writer {
  rules: Rules;
  alphabet: Alphabet;
}

export function createEncoder(capacity: number, rules: Rules, alphabet: Alphabet): Encoder {
  return { bytes: new Uint8Array(capacity), length: 0, rules, alphabet };
}

/** Writes the texts and numbers from `index` up to `end`. The caller writes the symbol that closes them. */
export function writeRuns(out: Encoder, text: string, index: number, end: number): void {
  const { singles } = out.alphabet;
  while (index < end) {
    reserve(out, end - index);
    const { bytes } = out;
    let { length } = out;
    for (; index < end; index++) {
      const unit = unitAt(text, index);
      const symbol = unit < 0x80 ? singles[unit]! : 0;
      if (symbol === 0) break;
      bytes[length++] = symbol;
    }
    out.length = length;
    if (index < end) index = writeToken(out, text, index);
  }
}

/** Writes the number or the code point at `index`, and returns its end. */
function writeToken(out: Encoder, text: string, index: number): number {
  const { rules, alphabet } = out;
  const numeral = rules.readLeft(text, index, leftScratch);
  if (!numeral) {
    const codePoint = text.codePointAt(index)!;
    alphabet.write(out, codePoint);
    return index + (codePoint > 0xffff ? 2 : 1);
  }
  writeByte(out, alphabet.number);
  if (rules.readLeft === readInteger) writeInteger(out, text, numeral);
  else writeDecimal(out, text, numeral);
  if (rules.eagerZeros) writeDirected(out, numeral.zeros, rules.zeroOrder);
  return numeral.end;
}
