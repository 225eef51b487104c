// A table made ready for use. Each character is worked out when it is first met, with the settings applied.

import { DIGIT, LETTER, traitsOf } from '../../scan/characters';
import { DIGIT_ZERO } from '../../scan/units';
import { createReordering, groupNamed, groupStart } from '../tables/groups';
import { classOf, decompose } from '../tables/normalization';
import type { Element, Table } from '../tables/table';

/** An element as it is compared. */
export interface Weights {
  primary: number;
  secondary: number;
  tertiary: number;
  quaternary: number;
  letterCase: number;
  /** The primary weight of an element that is shifted to the fourth level. All its other weights are then 0. */
  shifted: number;
}

export interface Match {
  before: number[];
  after: number[];
  elements: Weights[];
}

/** A code point that has no decomposition. */
export interface Part {
  codePoint: number;
  markClass: number;
  /** In the order of the table's mappings. */
  matches: Match[];
}

export interface Character {
  /** Its decomposition. */
  parts: Part[];
  /** `LEADS`, `FOLLOWS` and `IS_MARK`. */
  joins: number;
  /** Its elements where it joins neither neighbour, once they have been needed. */
  elements: Weights[] | undefined;
  mayStartNumber: boolean;
}

/** It may change the elements of what follows it, or have its own changed by that, if that `FOLLOWS`. */
export const LEADS = 1;
export const FOLLOWS = 2;
/** It starts with a mark, which may change places with the marks before it. */
export const IS_MARK = 4;

/** Whether two neighbours have to be looked up together. */
export const areJoined = (first: number, second: number): boolean =>
  (second & IS_MARK) !== 0 || ((first & LEADS) !== 0 && (second & FOLLOWS) !== 0);

export class Alphabet {
  readonly reordered: (primary: number) => number;
  private readonly characters = new Map<number, Character>();
  private readonly parts = new Map<number, Part>();
  /** The primary weights that are shifted, before any reordering. */
  private readonly firstShifted: number;
  private readonly shiftedEnd: number;

  constructor(readonly table: Table) {
    const { isShifted, maxVariable } = table.settings;
    this.reordered = createReordering(table);
    this.firstShifted = groupStart(table, 0);
    this.shiftedEnd = isShifted ? groupStart(table, groupNamed(maxVariable) + 1) : 0;
  }

  characterOf(codePoint: number): Character {
    return this.characters.get(codePoint) ?? this.describe(codePoint);
  }

  /** What a number counts as within a text. */
  get zero(): Character {
    return this.characterOf(DIGIT_ZERO);
  }

  private describe(codePoint: number): Character {
    const { leaders, followers } = this.table;
    const parts = decompose(codePoint).map((part) => this.partOf(part));
    const first = parts[0]!;
    // After a mark, the marks before that one may still come to stand last.
    const leads = first.markClass > 0 || parts.some((part) => leaders.has(part.codePoint));
    const follows = first.markClass > 0 ? IS_MARK | FOLLOWS : followers.has(first.codePoint) ? FOLLOWS : 0;
    const mayStartNumber = (traitsOf(codePoint) & (LETTER | DIGIT)) !== LETTER;
    const character = { parts, joins: (leads ? LEADS : 0) | follows, elements: undefined, mayStartNumber };
    this.characters.set(codePoint, character);
    return character;
  }

  private partOf(codePoint: number): Part {
    let part = this.parts.get(codePoint);
    if (part) return part;
    const matches = this.table
      .mappingsOf(codePoint)
      .map(({ before, after, elements }) => ({
        before,
        after,
        elements: elements.map((element) => this.weigh(element)),
      }));
    this.parts.set(codePoint, (part = { codePoint, markClass: classOf(codePoint), matches }));
    return part;
  }

  private weigh({ weights, letterCase }: Element): Weights {
    const [given = 0, secondary = 0, tertiary = 0, quaternary = 0] = weights;
    const primary = this.reordered(given);
    return given >= this.firstShifted && given < this.shiftedEnd
      ? { primary: 0, secondary: 0, tertiary: 0, quaternary: 0, letterCase, shifted: primary }
      : { primary, secondary, tertiary, quaternary, letterCase, shifted: 0 };
  }
}
