// Applies rules to a table, one after another, and gives the tailoring that they amount to.

import { COMMON, GROUP_STARTS, LANDMARKS, POSITIONS } from '../generated/root';
import { inCanonicalOrder, type Matchable, Matcher } from '../order/matching';
import { compareContexts, joinersIn } from '../tables/contexts';
import { classOf, decompose } from '../tables/normalization';
import { rootTable } from '../tables/root';
import {
  type Element,
  LEVELS,
  LOWER_CASE,
  type Mapping,
  MIXED_CASE,
  PRIMARY,
  SECONDARY,
  type CollationSettings,
  type WeightTable,
  type Tailoring,
  TERTIARY,
  UPPER_CASE,
} from '../tables/table';
import { lastInChain, type Slot, Slots } from './weights';

/** The level of the relation `=`. */
export const SAME = 4;

/** These limits bound the work that one character of a text can cause. */
const MOST_ELEMENTS = 31;
const MOST_CODE_POINTS = 32;
const TEXT_LIMITS = `a text may have ${MOST_CODE_POINTS} code points, and stand for ${MOST_ELEMENTS} elements`;

export const UNSUPPORTED = 'the syntax is valid, but createCollation does not support';

/** In a reset, this and a character stand for the start of that character's group, such as the currency signs. */
const GROUP_MARK = '\ufdd1';

/** The parser adds the place. */
export class RuleProblem extends Error {}

interface Draft {
  slots: Slot[];
  letterCase: number;
}

type DraftMapping = Omit<Mapping, 'elements'> & { elements: Draft[] };

export class Builder {
  private readonly slots = new Slots();
  private readonly mappings = new Map<number, DraftMapping[]>();
  private settings: Partial<CollationSettings> = {};
  /** The elements that the next relation follows. */
  private position: Draft[] = [];

  constructor(private readonly base: WeightTable) {}

  set(settings: Partial<CollationSettings>): void {
    this.settings = { ...this.settings, ...settings };
  }

  suppressContractions(characters: string[]): void {
    for (const codePoint of characters.map((character) => character.codePointAt(0)!)) {
      const mappings = this.mappingsOf(codePoint);
      if (mappings.length > 1) this.mappings.set(codePoint, mappings.slice(-1));
    }
  }

  reset(text: string): void {
    const [mark, sample = '', ...rest] = text;
    const primary = mark === GROUP_MARK ? (elementsOf(sample, rootTable().mappingsOf)[0]?.weights[PRIMARY] ?? 0) : 0;
    const groupStart = GROUP_STARTS.filter((start) => start <= primary).pop();
    if (groupStart === undefined) this.position = this.draftsOf(text);
    else this.position = [this.draftFromRoot([groupStart, ...COMMON.slice(1)]), ...this.draftsOf(rest.join(''))];
  }

  /** The first or the last of a kind is whatever the base and the earlier rules have put there. */
  resetToPosition(name: string): void {
    const weights = new Map(Object.entries(POSITIONS)).get(name);
    const problem = /^(?:last (?:implicit|trailing)|(?:variable )?top)$/.test(name) ? `${UNSUPPORTED} this` : 'unknown';
    if (!weights) throw new RuleProblem(`${problem} position. The positions are ${Object.keys(POSITIONS).join(', ')}`);
    let draft = this.draftFromRoot(weights);
    const strength = strengthOf(draft);
    // What stands before the first implicit weight counts as regular.
    for (const level of name === 'first implicit' ? [] : LEVELS.slice(strength)) {
      const weight = weights[level]!;
      if (name.startsWith('last')) {
        const last = this.sibling(draft, level, this.base.fromRoot(level, weight + 1) - 1);
        draft = this.withSlot(draft, level, lastInChain(last));
      } else {
        const before =
          level === strength ? this.base.fromRoot(level, weight - 1) : this.base.fromRoot(level, weight) - 1;
        draft = this.withSlot(
          draft,
          level,
          this.sibling(draft, level, before).next ?? this.sibling(draft, level, before + 1),
        );
      }
    }
    this.position = [draft];
  }

  /** For `[before n]`: moves to just before the position, on that level. */
  stepBack(level: number): void {
    const draft = this.takeLast(level);
    const slot = draft.slots[level]!;
    if (!slot.previous && slot.base <= 1) throw new RuleProblem('nothing can come before this on that level');
    const previous = slot.previous ?? lastInChain(this.sibling(draft, level, slot.base - 1));
    this.position.push(this.withSlot(draft, level, previous));
  }

  /** Puts a text directly after the position, where `before` precedes it. The extension's elements follow its own. */
  relate(level: number, before: string, text: string, extension: string): void {
    if (level !== SAME) {
      const draft = this.takeLast(level);
      this.position.push(this.withSlot(draft, level, this.slots.insertAfter(this.slotToFollow(draft, level))));
    }
    const elements = [...withCases(this.position, text), ...this.draftsOf(extension)];
    const [first = 0, ...after] = inNfd(text);
    const added = { before: inNfd(before), after, elements };
    if (elements.length > MOST_ELEMENTS || added.before.length + after.length >= MOST_CODE_POINTS) {
      throw new RuleProblem(TEXT_LIMITS);
    }
    if (/[\ud800-\udfff\ufffd-\uffff]/u.test(before + text))
      throw new RuleProblem('U+FFFD to U+FFFF and surrogates have fixed places');
    const mappings = this.mappingsOf(first);
    const place = mappings.findIndex((other) => compareContexts(added, other) <= 0);
    mappings.splice(place, compareContexts(added, mappings[place]!) === 0 ? 1 : 0, added);
    this.mappings.set(first, mappings);
  }

  finish(): Tailoring & { codePoints: number[] } {
    const insertions = this.slots.number();
    const toElement = ({ slots, letterCase }: Draft): Element => ({
      weights: slots.map((slot) => slot.weight),
      letterCase,
    });
    const numbered = new Map<number, Mapping[]>();
    for (const [codePoint, mappings] of this.mappings) {
      numbered.set(
        codePoint,
        mappings.map((mapping) => ({ ...mapping, elements: mapping.elements.map(toElement) })),
      );
    }
    const { settings } = this;
    return {
      mappingsOf: (codePoint) => numbered.get(codePoint),
      codePoints: [...numbered.keys()],
      insertions,
      joiners: joinersIn(numbered),
      settings,
    };
  }

  /** A relation changes the last element that has a weight on its level or a stronger one, and drops those after it. */
  private takeLast(level: number): Draft {
    for (let draft; (draft = this.position.pop());) if (strengthOf(draft) <= level) return draft;
    return this.draftOf({ weights: [0, 0, 0, 0], letterCase: LOWER_CASE });
  }

  /** An element that stronger levels ignore must outweigh, on its own level, all that they do not ignore. */
  private slotToFollow(draft: Draft, level: number): Slot {
    if (strengthOf(draft) <= level) return draft.slots[level]!;
    if (level !== SECONDARY && level !== TERTIARY) throw new RuleProblem('only << and <<< can follow what is ignored');
    const least = level === SECONDARY ? LANDMARKS.firstAccent : LANDMARKS.tertiaryOnly;
    return this.sibling(draft, level, this.base.fromRoot(level, least - 1));
  }

  private sibling({ slots }: Draft, level: number, base: number): Slot {
    return this.slots.under(slots[level - 1] ?? this.slots.top, level, base);
  }

  /** The element with another slot on one level, and the common weights below that. */
  private withSlot({ slots, letterCase }: Draft, level: number, slot: Slot): Draft {
    const path = [...slots.slice(0, level), slot];
    for (const lower of LEVELS.slice(level + 1)) {
      path.push(this.slots.under(path[lower - 1]!, lower, this.base.fromRoot(lower, COMMON[lower]!)));
    }
    return { slots: path, letterCase };
  }

  private draftFromRoot(weights: number[]): Draft {
    return this.draftOf({
      weights: weights.map((weight, level) => this.base.fromRoot(level, weight)),
      letterCase: LOWER_CASE,
    });
  }

  private draftOf({ weights, letterCase }: Element): Draft {
    let slot = this.slots.top;
    return { slots: weights.map((weight, level) => (slot = this.slots.under(slot, level, weight))), letterCase };
  }

  private mappingsOf(codePoint: number): DraftMapping[] {
    const toDrafts = (mapping: Mapping): DraftMapping => ({
      ...mapping,
      elements: mapping.elements.map((element) => this.draftOf(element)),
    });
    return this.mappings.get(codePoint) ?? this.base.mappingsOf(codePoint).map(toDrafts);
  }

  private draftsOf(text: string): Draft[] {
    return elementsOf(text, (codePoint) => this.mappingsOf(codePoint));
  }
}

/** The strongest level on which it has a weight, or `SAME`. */
const strengthOf = ({ slots }: Draft): number => LEVELS.find((level) => slots[level]!.base > 0) ?? SAME;

const partsOf = (text: string): { codePoint: number; markClass: number }[] =>
  [...text]
    .flatMap((character) => decompose(character.codePointAt(0)!))
    .map((codePoint) => ({ codePoint, markClass: classOf(codePoint) }));

function elementsOf<E>(text: string, matchesOf: (codePoint: number) => Matchable<E>['matches']): E[] {
  return new Matcher(partsOf(text).map((part) => ({ ...part, matches: matchesOf(part.codePoint) }))).elements();
}

const inNfd = (text: string): number[] => inCanonicalOrder(partsOf(text)).map(({ codePoint }) => codePoint);

/**
 * The case comes from the text itself, letter by letter. The last letter of the new elements stands for all the rest.
 */
function withCases(drafts: Draft[], text: string): Draft[] {
  const letters = elementsOf(text, rootTable().mappingsOf).filter(({ weights }) => weights[PRIMARY]);
  const cases = letters.map(({ letterCase }) => letterCase);
  let left = drafts.filter((draft) => strengthOf(draft) === PRIMARY).length;
  return drafts.map((draft) => {
    if (strengthOf(draft) !== PRIMARY)
      return { ...draft, letterCase: strengthOf(draft) === TERTIARY ? UPPER_CASE : LOWER_CASE };
    const [letterCase = LOWER_CASE, ...rest] = cases.splice(0, --left > 0 ? 1 : cases.length);
    return { ...draft, letterCase: rest.every((other) => other === letterCase) ? letterCase : MIXED_CASE };
  });
}
