// Step 1 as symbols: the primary weights of each text, and then a mark and the number.

import { writeNumber } from '../../key/numbers';
import { reserve, writeByte } from '../../key/writer';
import { charCodeAt, PAST_END } from '../../scan/characters';
import type { KeyPart } from '../../scan/rules';
import { type Alphabet, FOLLOWS, LEADS } from '../order/alphabet';
import { Reader } from '../order/reader';
import { FLAG_BITS, IS_SINGLE, type Units } from '../order/units';
import { primaryBuckets, writeInBuckets } from './buckets';

/** It follows what ends a text and precedes every weight. */
const NUMBER_MARK = 0x23;

/** The symbols of a unit fit in an integer, the first lowest, if they are no more than this. */
const MOST_SYMBOLS = 4;
const NO_SYMBOLS = -1;

export function createRunWriter(alphabet: Alphabet, units: Units): KeyPart {
  const buckets = primaryBuckets(alphabet);
  const reader = new Reader(alphabet);
  const { entries } = units;
  const unitSymbols = new Int32Array(PAST_END);

  function symbolsOf(unit: number): number {
    const entry = units.entryOf(unit);
    const out = { bytes: new Uint8Array(MOST_SYMBOLS + 1), length: 0 };
    if (entry & IS_SINGLE) writeInBuckets(out, entry >> FLAG_BITS, buckets);
    const symbols = out.bytes.reduceRight((all, symbol) => (all << 8) | symbol, 0);
    return (unitSymbols[unit] = symbols && out.length <= MOST_SYMBOLS ? symbols : NO_SYMBOLS);
  }

  /** The fast path, for units that have one weight and join no neighbour. Gives the place of the first other one. */
  const writeSingles = (out: Parameters<KeyPart>[0], text: string, index: number, end: number): number => {
    reserve(out, MOST_SYMBOLS * (end - index));
    const { bytes } = out;
    let { length } = out;
    for (; index < end; index++) {
      const unit = charCodeAt.call(text, index);
      let symbols = unitSymbols[unit] || symbolsOf(unit);
      if (symbols === NO_SYMBOLS) break;
      if (entries[unit]! & LEADS && index + 1 < end && units.entryOf(charCodeAt.call(text, index + 1)) & FOLLOWS) break;
      do bytes[length++] = symbols;
      while ((symbols >>= 8));
    }
    out.length = length;
    return index;
  };

  return (out, text, index, end) => {
    const { plainNumbers, readNumber } = out.rules;
    while ((index = plainNumbers ? writeSingles(out, text, index, end) : index) < end) {
      reader.open(text, index, end, readNumber);
      for (let primary; (primary = reader.nextPrimary());) writeInBuckets(out, primary, buckets);
      index = reader.index;
      if (!reader.numeral) return;
      writeByte(out, NUMBER_MARK);
      writeNumber(out, text, reader.numeral);
    }
  };
}
