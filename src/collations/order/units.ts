// The fast path. Most UTF-16 units have a first primary weight that holds unless a neighbour joins them, so one lookup
// for each settles most comparisons.

import { DIGIT, PAST_END, traitsOf, unitAt } from '../../scan/characters';
import type { UnitOrder } from '../../scan/glance';
import { type Alphabet, FOLLOWS, IS_MARK, LEADS } from './alphabet';
import { elementsAlone } from './reader';

// An entry is the unit's first primary weight above these flags and those of `Character.joins`.
/** It has no other primary weight, and is no digit. */
export const IS_SINGLE = 8;
/** The scanner has to read it: it is half of a pair or a mark, or has no primary weight. */
export const NEEDS_SCANNER = 16;
const IS_KNOWN = 32;
export const FLAG_BITS = 6;

export class Units {
  /** 0 for a unit that has not been met yet. */
  readonly entries = new Int32Array(PAST_END + 1).fill(IS_KNOWN, PAST_END);

  constructor(private readonly alphabet: Alphabet) {}

  entryOf(unit: number): number {
    return this.entries[unit] || this.describe(unit);
  }

  /** The entry of the unit at `index`, or `NEEDS_SCANNER` if a neighbour joins it. */
  entryAt(text: string, index: number): number {
    const entry = this.entryOf(unitAt(text, index));
    if (entry & FOLLOWS && index > 0 && this.entryOf(unitAt(text, index - 1)) & LEADS) return NEEDS_SCANNER;
    return entry & LEADS && this.entryOf(unitAt(text, index + 1)) & FOLLOWS ? NEEDS_SCANNER : entry;
  }

  readonly compare: UnitOrder = (_p, _q, a, b, index) => {
    const x = this.entryAt(a, index);
    const y = this.entryAt(b, index);
    if ((x | y) & NEEDS_SCANNER) return 0;
    return (x >> FLAG_BITS) - (y >> FLAG_BITS) || (x & y & IS_SINGLE ? undefined : 0);
  };

  private describe(unit: number): number {
    if (unit >= 0xd800 && unit <= 0xdfff) return (this.entries[unit] = NEEDS_SCANNER | LEADS | FOLLOWS);
    const isDigit = traitsOf(unit) & DIGIT;
    const character = isDigit ? this.alphabet.zero : this.alphabet.characterOf(unit);
    const [first, second] = elementsAlone(character).filter(({ primary }) => primary);
    const isSingle = !second && !isDigit;
    const rank =
      first && !(character.joins & IS_MARK) ? (first.primary << FLAG_BITS) | (isSingle ? IS_SINGLE : 0) : NEEDS_SCANNER;
    return (this.entries[unit] = rank | character.joins | IS_KNOWN);
  }
}
