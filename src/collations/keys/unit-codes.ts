// A code for each character, by which `sort` takes its light way with a collation. A code holds the symbols that a key
// has for the character, so it knows nothing of the character's neighbours.

import { digitValue } from '../../scan/digits';
import { BIT_COUNT, FIRST_NUMBER_BYTE, type SortCode, SYMBOL_TO_BYTE, type UnitCodes } from '../../sort/shared/codes';
import type { Alphabet } from '../order/alphabet';
import { areJoined, IS_ANY } from '../order/clusters';
import { symbolsOf } from './buckets';

/** Taken from a symbol that precedes numbers, this leaves a byte above 0. */
const SYMBOL_BELOW_NUMBERS = 0x20;
const MOST_SYMBOLS = 3;

/** Only the start of a string is tried, since digests seldom read further. */
const STRINGS_TRIED = 16;
const UNITS_TRIED = 16;

/** A character is a misfit if it has no code of its own, or if it could join another one that has been met. */
export function createUnitCodes(alphabet: Alphabet): UnitCodes | undefined {
  const { zero } = alphabet;
  const zeroSymbols = zero.symbols ?? symbolsOf(zero, alphabet);
  const zeroSymbol = zeroSymbols[0]!;
  // Rules can put whole scripts before the digits, and there are too few bytes below the numbers for those.
  if (zeroSymbols.length !== 1 || zeroSymbol - SYMBOL_BELOW_NUMBERS > FIRST_NUMBER_BYTE) return undefined;

  const misfits = new Set<number>();
  /** The characters that can be the second of two that join, until a first one is met too. */
  const followers: number[] = [];
  let joins = 0;

  function codeOf(codePoint: number): SortCode {
    const character = alphabet.characterOf(codePoint);
    const symbols = character.symbols ?? symbolsOf(character, alphabet);
    // Where a character such as `₀` stands among the numbers depends on what follows it.
    const weighsAsZero = character.primaries.includes(zero.primaries[0]!);
    if (symbols.length > MOST_SYMBOLS || weighsAsZero) misfits.add(codePoint);
    if (character.joins & IS_ANY) followers.push(codePoint);
    joins |= character.joins;
    if (areJoined(joins, joins)) for (const follower of followers.splice(0)) misfits.add(follower);
    let code = 0;
    for (let n = 0; n < symbols.length && n < MOST_SYMBOLS; n++) {
      const symbol = symbols[n]!;
      code += ((symbol < zeroSymbol ? symbol - SYMBOL_BELOW_NUMBERS : symbol + SYMBOL_TO_BYTE) << (24 - 8 * n)) + 8;
    }
    return code;
  }

  return { codeOf, misfits };
}

/**
 * Whether the light way beats the general loop on these texts, by a sample of them. It does not with letters that join,
 * as in Czech and Thai, or with letters that have long codes, as in Chinese and Korean.
 */
export function suitTexts(codes: UnitCodes, texts: string[]): boolean {
  const step = Math.floor(texts.length / STRINGS_TRIED);
  for (let tried = 0; tried < STRINGS_TRIED; tried++) {
    const text = texts[tried * step]!;
    for (let index = 0; index < text.length && index < UNITS_TRIED; index++) {
      const unit = text.charCodeAt(index);
      if (digitValue(unit) >= 0) continue;
      // The signs of ASCII can have long codes too, but they say nothing about the language.
      const isLong = (codes.codeOf(unit) & BIT_COUNT) > 16 && unit > 0x7f;
      if (isLong || codes.misfits.size > 0) return false;
    }
  }
  return true;
}
