// Writes the tie-breaks of a key with a collation: accents, case, leading zeros and code points.

import { writeZeros } from '../../key/ties';
import { END, HIGHEST, writeByte, writeCount, type Writer } from '../../key/writer';
import type { KeyPart } from '../../scan/ordering';
import { CAPITAL_A, DOT } from '../../scan/units';
import type { Alphabet } from '../order/alphabet';
import { TAKES_ANY } from '../order/clusters';
import { laterLevels, PRIMARY_LEVEL, weighAll } from '../order/levels';
import { List } from '../order/list';
import { ClusterReader } from '../order/reader';
import { IDENTICAL_STRENGTH } from '../order/scanner';
import { codePointBuckets, writeInBuckets } from './buckets';

export function createTieWriter(alphabet: Alphabet): KeyPart {
  const { table } = alphabet;
  // The runs have settled the primary weights, unless a contraction reaches across a number or the dot of a path.
  const joinsRuns = (alphabet.zero.joins & TAKES_ANY) !== 0 || alphabet.characterOf(DOT).joins !== 0;
  const levels = [...(joinsRuns ? [PRIMARY_LEVEL] : []), ...laterLevels(table)];
  const capital = alphabet.characterOf(CAPITAL_A).elements[0];
  const codePoints = codePointBuckets();
  const reader = new ClusterReader(alphabet);
  const weights = new List<number>();

  return (out, text, start, end) => {
    const { readNumber, tieBreak } = out.ordering;
    const elements = reader.readWhole(text, start, end, readNumber);
    for (const level of levels) {
      weighAll(elements, level, weights);
      if (level.common === undefined) writeAll(out, weights.toArray());
      else writeUncommon(out, weights, level.common, capital ? level.weightOf(capital) : 0);
    }
    if (table.settings.strength === IDENTICAL_STRENGTH)
      writeAll(out, reader.readDecomposed(text, start, end, readNumber));
    if (!tieBreak) return;
    writeZeros(out, text, start, end, HIGHEST);
    for (const character of text.slice(start, end)) writeInBuckets(out, character.codePointAt(0)!, codePoints);
    writeByte(out, END);
  };
}

function writeAll(out: Writer, values: number[]): void {
  for (const value of values) writeCount(out, value);
  writeByte(out, END);
}

// One symbol tells how many common weights come first, and on which side of the common weight and of a capital's the
// next one lies. The longer the streak of common weights, the nearer the symbol is to the one for "all the rest".
const ALL_COMMON = 0x50;
const LONGEST_STREAK = 14;
const SYMBOLS_FOR_EACH_STREAK = 3;

function writeUncommon(out: Writer, { items, length }: List<number>, common: number, capital: number): void {
  for (let n = 0, streak = 0; n < length; n++, streak++) {
    const weight = items[n]!;
    if (weight === common) continue;
    const side = Math.sign(weight - common);
    for (; streak >= LONGEST_STREAK; streak -= LONGEST_STREAK) writeByte(out, ALL_COMMON + side);
    writeByte(
      out,
      ALL_COMMON + side * SYMBOLS_FOR_EACH_STREAK * (LONGEST_STREAK - streak) + Math.sign(weight - capital),
    );
    if (weight !== capital) writeCount(out, weight);
    streak = -1;
  }
  writeByte(out, ALL_COMMON);
}
