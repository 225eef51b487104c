// The codes of the characters in each alpha order.

import { folded } from '../../alpha/folded';
import { ordinal } from '../../alpha/ordinal';
import type { Comparator } from '../../options/types';
import { charCodeAt, DROPPED, lengthOf, rankOf, traitsOf } from '../../scan/characters';
import { DIGIT_RANK } from '../../scan/fold';
import type { Alpha } from '../../scan/ordering';
import { DIGIT_NINE, DIGIT_ZERO, SMALL_A } from '../../scan/units';
import { aboveNumbers, belowNumbers, CLUSTER, clustersOf, IGNORED, type SortCode } from './codes';

export interface CharacterCodes {
  /** The code of a code point that is not part of a number. */
  codeOf: (codePoint: number) => SortCode;
  /** Whether texts compare just as their characters do, one by one. */
  isExact: boolean;
}

export function createCharacterCodes(alpha: Alpha, texts: string[]): CharacterCodes | undefined {
  if (alpha === folded) return { codeOf: foldedCode, isExact: true };
  if (alpha === ordinal) return { codeOf: ordinalCode, isExact: true };
  const clusters = clustersOf(alpha);
  if (clusters) return { codeOf: () => CLUSTER, isExact: clusters.stayWithinTexts };
  return alpha.compareCharacters && rankedCodes(alpha.compareCharacters, texts);
}

export function foldedCode(codePoint: number): SortCode {
  const traits = traitsOf(codePoint);
  if (traits & DROPPED) return IGNORED;
  const rank = rankOf(traits);
  return rank < DIGIT_RANK ? belowNumbers(rank) : aboveNumbers(rank - DIGIT_RANK - SMALL_A);
}

function ordinalCode(codePoint: number): SortCode {
  return codePoint < DIGIT_ZERO ? belowNumbers(codePoint) : aboveNumbers(codePoint - DIGIT_NINE);
}

/** Has a collator rank the characters that occur. This knows nothing of those that it joins, splits or swaps. */
function rankedCodes(compare: Comparator<string>, texts: string[]): CharacterCodes | undefined {
  const characters = distinctCharacters(texts);
  // Ranking them would cost more than sorting the strings.
  if (characters.length > texts.length) return undefined;

  const codes = new Map<number, SortCode>();
  let below = 0;
  let above = 0;
  let code = IGNORED;
  let previous = '';
  for (const character of characters.sort(compare)) {
    if (compare(previous, character) !== 0) {
      code = above === 0 && compare(character, '0') < 0 ? belowNumbers(below++) : aboveNumbers(above++);
    }
    codes.set(character.codePointAt(0)!, code);
    previous = character;
  }
  return { codeOf: (codePoint) => codes.get(codePoint) ?? IGNORED, isExact: false };
}

function distinctCharacters(texts: string[]): string[] {
  const characters = new Set<string>();
  const isSeen = new Uint8Array(0x10000);
  const addFrom = (text: string): void => {
    for (let index = 0, length = lengthOf(text); index < length; index++) {
      const unit = charCodeAt.call(text, index);
      if (isSeen[unit]) continue;
      const character = String.fromCodePoint(text.codePointAt(index)!);
      characters.add(character);
      if (character.length === 1) isSeen[unit] = 1;
      else index++;
    }
  };
  texts.forEach(addFrom);
  return [...characters];
}
