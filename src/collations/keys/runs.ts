// Writes the first part of a key with a collation: the primary weights of each text, and then a marker and the number.

import { writeNumber } from '../../key/numbers';
import { reserve, writeByte, type Writer } from '../../key/writer';
import { charCodeAt, PAST_END } from '../../scan/characters';
import { digitValue } from '../../scan/digits';
import type { KeyPart } from '../../scan/ordering';
import type { Alphabet } from '../order/alphabet';
import { areJoined, IS_ANY } from '../order/clusters';
import { ClusterReader } from '../order/reader';
import { symbolsOf } from './buckets';

/** The symbol before a number. It follows what ends a text and precedes every weight. */
const NUMBER_MARKER = 0x23;

// For the fast path, a unit's entry is its symbols, the first lowest, above these flags and those of `Cluster.joins`.
const IS_KNOWN = 16;
const NEEDS_READER = 32;
const FLAG_BITS = 6;
const MOST_SYMBOLS = 3;

export function createRunWriter(alphabet: Alphabet): KeyPart {
  const reader = new ClusterReader(alphabet);
  const entries = new Int32Array(PAST_END);

  function describe(unit: number): number {
    if (digitValue(unit) >= 0) return (entries[unit] = NEEDS_READER | alphabet.zero.joins);
    if (unit >= 0xd800 && unit <= 0xdfff) return (entries[unit] = NEEDS_READER | IS_ANY);
    const character = alphabet.characterOf(unit);
    const symbols = symbolsOf(character, alphabet);
    const packed = symbols.reduceRight((all, symbol) => (all << 8) | symbol, 0) << FLAG_BITS;
    return (entries[unit] = (symbols.length > MOST_SYMBOLS ? NEEDS_READER : packed | IS_KNOWN) | character.joins);
  }

  /** The fast path, for units that join no neighbour. Gives the place of the first other one. */
  const writeLoneUnits = (out: Writer, text: string, index: number, end: number): number => {
    reserve(out, MOST_SYMBOLS * (end - index));
    const { bytes } = out;
    let { length } = out;
    for (let previous = 0, previousStart = length; index < end; index++) {
      const unit = charCodeAt.call(text, index);
      const entry = entries[unit] || describe(unit);
      if (areJoined(previous, entry)) {
        out.length = previousStart;
        return index - 1;
      }
      if (entry & NEEDS_READER) break;
      previous = entry;
      previousStart = length;
      for (let symbols = entry >> FLAG_BITS; symbols; symbols >>= 8) bytes[length++] = symbols;
    }
    out.length = length;
    return index;
  };

  return (out, text, index, end) => {
    const { plainNumbers, readNumber } = out.ordering;
    while ((index = plainNumbers ? writeLoneUnits(out, text, index, end) : index) < end) {
      reader.open(text, index, end, readNumber);
      for (let cluster; (cluster = reader.nextCluster());) {
        const symbols = cluster.symbols ?? symbolsOf(cluster, alphabet);
        for (let n = 0; n < symbols.length; n++) writeByte(out, symbols[n]!);
      }
      if (!reader.numeral) return;
      writeByte(out, NUMBER_MARKER);
      writeNumber(out, text, reader.numeral);
      index = reader.index;
    }
  };
}
