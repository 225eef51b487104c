// A table made ready for use. Each character is worked out when it is first met, with the settings applied.

import { PAST_END } from '../../scan/characters';
import { digitValue } from '../../scan/digits';
import { NUMBER_STARTS } from '../../scan/formats';
import { DIGIT_ZERO } from '../../scan/units';
import { createReordering, groupNamed, groupStart, isUnassigned, weightAfterOthers } from '../tables/groups';
import { classOf, decompose } from '../tables/normalization';
import type { Element, WeightTable } from '../tables/table';
import { Cluster, IS_FOLLOWER, IS_MARK, type NfdPart, TAKES_ANY, TAKES_MARK, type Weights } from './clusters';

/** Odd texts must not fill the memory, so only this many clusters of several characters are kept. */
const MOST_JOINED = 20_000;

export class Alphabet {
  readonly reordered: (primary: number) => number;
  /** It reaches only as far as the units that have been met, since room for all takes milliseconds to make. */
  private readonly ofUnits = new Array<Cluster | undefined>(0x80);
  private readonly ofPairs = new Map<number, Cluster>();
  private readonly nfdParts = new Map<number, NfdPart>();
  /** The clusters that have longer ones, once for each of those. */
  private readonly stems: Cluster[] = [];
  /** The primary weights that are shifted, before any reordering. */
  private readonly firstShifted: number;
  private readonly shiftedEnd: number;
  private readonly weightAfterOthers: number | undefined;

  constructor(readonly table: WeightTable) {
    const { isShifted, maxVariable } = table.settings;
    this.reordered = createReordering(table);
    this.weightAfterOthers = weightAfterOthers(table);
    this.firstShifted = groupStart(table, 0);
    this.shiftedEnd = isShifted ? groupStart(table, groupNamed(maxVariable) + 1) : 0;
  }

  characterOf(codePoint: number): Cluster {
    const { ofUnits } = this;
    return (codePoint < ofUnits.length ? ofUnits[codePoint] : this.ofPairs.get(codePoint)) ?? this.describe(codePoint);
  }

  /** What a number counts as within a text. */
  get zero(): Cluster {
    return this.characterOf(DIGIT_ZERO);
  }

  join(cluster: Cluster, character: Cluster): Cluster {
    let longer = cluster.longer?.get(character);
    if (longer) return longer;
    if (this.stems.length === MOST_JOINED) for (const stem of this.stems.splice(0)) stem.longer = undefined;
    this.stems.push(cluster);
    (cluster.longer ??= new Map()).set(character, (longer = cluster.followedBy(character)));
    return longer;
  }

  private describe(codePoint: number): Cluster {
    const { beforeMarks, leaders, followers } = this.table.joiners;
    const parts = decompose(codePoint).map((part) => this.nfdPartOf(part));
    const first = parts[0]!;
    const takesMark = parts.some((part) => part.markClass > 0 || beforeMarks.has(part.codePoint));
    const takes = parts.some((part) => leaders.has(part.codePoint)) ? TAKES_ANY : takesMark ? TAKES_MARK : 0;
    const is = first.markClass > 0 ? IS_MARK : followers.has(first.codePoint) ? IS_FOLLOWER : 0;
    // NUL starts the label of a value that is a number.
    const mayStartNumber =
      digitValue(codePoint) >= 0 || codePoint === 0 || NUMBER_STARTS.includes(String.fromCodePoint(codePoint));
    const character = new Cluster(undefined, parts, takes | is, mayStartNumber);
    if (codePoint >= PAST_END) {
      this.ofPairs.set(codePoint, character);
      return character;
    }
    // A store far beyond its end would turn the array into a slow dictionary.
    if (codePoint >= this.ofUnits.length) this.ofUnits.length = codePoint + 1;
    return (this.ofUnits[codePoint] = character);
  }

  private nfdPartOf(codePoint: number): NfdPart {
    let part = this.nfdParts.get(codePoint);
    if (part) return part;
    const matches = this.table.mappingsOf(codePoint).map(({ before, after, elements }) => ({
      before,
      after,
      elements: elements.flatMap((element) => [...this.leadOf(element), this.weigh(element)]),
    }));
    this.nfdParts.set(codePoint, (part = { codePoint, markClass: classOf(codePoint), matches }));
    return part;
  }

  private leadOf({ weights: [given = 0], letterCase }: Element): Weights[] {
    const primary = this.weightAfterOthers;
    const needsLead = primary !== undefined && isUnassigned(this.table, given);
    return needsLead ? [{ primary, secondary: 0, tertiary: 0, quaternary: 0, letterCase, shifted: 0 }] : [];
  }

  private weigh({ weights, letterCase }: Element): Weights {
    const [given = 0, secondary = 0, tertiary = 0, quaternary = 0] = weights;
    const primary = this.reordered(given);
    return given >= this.firstShifted && given < this.shiftedEnd
      ? { primary: 0, secondary: 0, tertiary: 0, quaternary: 0, letterCase, shifted: primary }
      : { primary, secondary, tertiary, quaternary, letterCase, shifted: 0 };
  }
}
