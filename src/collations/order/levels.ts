// Step S3 of UTS #10: the levels on which a list of elements compares, as the settings choose them.

import { reverseRange } from '../../sort/shared/reverse';
import { COMMON, LANDMARKS } from '../generated/root';
import { LOWER_CASE, PRIMARY, SECONDARY, type WeightTable, TERTIARY, UPPER_CASE } from '../tables/table';
import type { Weights } from './clusters';
import type { List } from './list';

export interface Level {
  /** 0 if the level ignores the element. */
  weightOf: (element: Weights) => number;
  isBackwards?: boolean;
  /**
   * The weight of a plain letter. A level has it only if strings that tie on the earlier levels have equally many
   * weights up to that one, which lets a key leave them out.
   */
  common?: number;
}

export const PRIMARY_LEVEL: Level = { weightOf: (element) => element.primary };

/** U+FFFE, which divides the fields of a text. */
const FIELD_SEPARATOR = 1;

/** The levels that a table compares after the primary one. */
export function laterLevels({ settings, fromRoot }: WeightTable): Level[] {
  const { strength, isBackwards, hasCaseLevel, caseFirst } = settings;
  const caseRank = (letterCase: number): number => (caseFirst === 'upper' ? UPPER_CASE - letterCase : letterCase);
  const commonTertiary = fromRoot(TERTIARY, COMMON[TERTIARY]!);
  const tertiaryCount = fromRoot(TERTIARY, LANDMARKS.tertiaryOnly + 1);
  const primaryCount = fromRoot(PRIMARY, LANDMARKS.primaryEnd);

  const accents: Level = {
    weightOf: (element) => element.secondary,
    isBackwards,
    common: fromRoot(SECONDARY, COMMON[SECONDARY]!),
  };
  const cases: Level = {
    weightOf: (element) =>
      (strength === 1 ? element.primary : element.secondary) ? 1 + caseRank(element.letterCase) : 0,
    common: 1 + caseRank(LOWER_CASE),
  };
  const variants: Level = { weightOf: (element) => element.tertiary, common: commonTertiary };
  const variantsByCase: Level = {
    // An element that has no other weight stays above all the rest.
    weightOf: ({ secondary, tertiary, letterCase }) =>
      tertiary && (secondary ? caseRank(letterCase) : UPPER_CASE) * tertiaryCount + tertiary,
    common: caseRank(LOWER_CASE) * tertiaryCount + commonTertiary,
  };
  const punctuation: Level = {
    weightOf: ({ shifted, tertiary, quaternary }) => shifted || (tertiary && primaryCount + quaternary),
  };

  const levels: Level[] = [];
  if (strength >= 2) levels.push(accents);
  if (hasCaseLevel) levels.push(cases);
  if (strength >= 3) levels.push(caseFirst === 'off' || hasCaseLevel ? variants : variantsByCase);
  if (strength >= 4) levels.push(punctuation);
  return levels;
}

/** Fills `weights` with those that the elements have on a level. */
export function weighAll(elements: List<Weights>, { weightOf, isBackwards }: Level, weights: List<number>): void {
  weights.clear();
  let fieldStart = 0;
  let isAfterShifted = false;
  for (let n = 0; n < elements.length; n++) {
    const element = elements.items[n]!;
    // The marks on a shifted character do not count at all.
    if (element.primary || element.shifted) isAfterShifted = element.shifted > 0;
    else if (isAfterShifted) continue;
    if (isBackwards && element.primary === FIELD_SEPARATOR) {
      reverseRange(weights.items, fieldStart, weights.length);
      fieldStart = weights.length + 1;
    }
    const weight = weightOf(element);
    if (weight) weights.push(weight);
  }
  if (isBackwards) reverseRange(weights.items, fieldStart, weights.length);
}
