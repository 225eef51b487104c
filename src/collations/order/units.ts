// The fast path of comparisons. Most UTF-16 units have a first primary weight that holds unless a neighbour joins them,
// so one lookup for each settles most pairs.

import { LETTER, PAST_END, traitsOf, unitAt } from '../../scan/characters';
import { digitValue } from '../../scan/digits';
import type { UnitOrder } from '../../scan/glance';
import type { Alphabet } from './alphabet';
import { areJoined, IS_ANY, IS_MARK, TAKES_ANY } from './clusters';

// An entry is the unit's first primary weight above these flags and those of `Cluster.joins`.
/** The unit has no further primary weight, and is no digit. */
const IS_SINGLE = 16;
/** The unit has no primary weight to go by, so the scanner has to read it. */
const NEEDS_SCANNER = 32;
/** The unit can join a letter but is none itself, so it may as well start a number or end the piece of a path. */
const MAY_END_TEXT = 64;
const FLAG_BITS = 7;

const LONGEST_CLUSTER = 4;

export function createUnitOrder(alphabet: Alphabet): UnitOrder {
  /** 0 for a unit that has not been met yet. */
  const entries = new Int32Array(PAST_END + 1).fill(IS_SINGLE, PAST_END);

  function describe(unit: number): number {
    if (unit >= 0xd800 && unit <= 0xdfff) return (entries[unit] = NEEDS_SCANNER | MAY_END_TEXT | IS_ANY | TAKES_ANY);
    const isDigit = digitValue(unit) >= 0;
    const { primaries, joins } = isDigit ? alphabet.zero : alphabet.characterOf(unit);
    const rank = primaries[0] ? primaries[0] << FLAG_BITS : NEEDS_SCANNER;
    const role = joins & IS_ANY && !(traitsOf(unit) & LETTER) ? MAY_END_TEXT : 0;
    return (entries[unit] = rank | role | (primaries.length > 1 || isDigit ? 0 : IS_SINGLE) | joins);
  }

  const entryOf = (unit: number): number => entries[unit] || describe(unit);
  const entryAt = (text: string, index: number): number => entryOf(unitAt(text, index));

  const joinsPrevious = (text: string, index: number, entry: number): boolean => {
    const before = entryAt(text, index - 1);
    // A mark takes whatever the characters before it take.
    const beforeMark = before & IS_MARK && index > 1 ? entryAt(text, index - 2) : 0;
    return areJoined(before | beforeMark, entry) || (beforeMark & IS_MARK) !== 0;
  };

  /** The entry of the cluster that starts at `index`, if it is a few letters. */
  const clusterEntryAt = (text: string, index: number): number => {
    let cluster = alphabet.characterOf(unitAt(text, index));
    for (let next = index + 1; areJoined(cluster.joins, entryAt(text, next)); next++) {
      if (entryAt(text, next) & MAY_END_TEXT || next - index === LONGEST_CLUSTER) return NEEDS_SCANNER;
      cluster = alphabet.join(cluster, alphabet.characterOf(unitAt(text, next)));
    }
    return cluster.primaries[0]! << FLAG_BITS || NEEDS_SCANNER;
  };

  const withNeighbours = (text: string, index: number, entry: number): number => {
    if (entry & IS_ANY && index > 0 && joinsPrevious(text, index, entry)) return NEEDS_SCANNER;
    if (!(entry & TAKES_ANY && areJoined(entry, entryAt(text, index + 1)))) return entry;
    return entry & IS_SINGLE ? clusterEntryAt(text, index) : NEEDS_SCANNER;
  };

  return (aUnit, bUnit, a, b, index) => {
    let x = entryOf(aUnit);
    let y = entryOf(bUnit);
    if (x & (IS_ANY | TAKES_ANY)) x = withNeighbours(a, index, x);
    if (y & (IS_ANY | TAKES_ANY)) y = withNeighbours(b, index, y);
    if ((x | y) & NEEDS_SCANNER) return 0;
    return (x >> FLAG_BITS) - (y >> FLAG_BITS) || (x & y & IS_SINGLE ? undefined : 0);
  };
}
