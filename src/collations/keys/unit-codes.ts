// A code for each UTF-16 unit, by which `sort` takes its light way with a collation. A code holds the symbols that a
// key has for the unit, so it knows nothing of the unit's neighbours.

import { digitValue } from '../../scan/digits';
import type { CharacterCodes } from '../../scan/ordering';
import { BIT_COUNT, FIRST_NUMBER_BYTE, type SortCode, SYMBOL_TO_BYTE } from '../../sort/codes';
import type { Alphabet } from '../order/alphabet';
import { areJoined } from '../order/clusters';
import { symbolsOf } from './buckets';

/** Taken from a symbol that precedes numbers, this leaves a byte above 0. */
const SYMBOL_BELOW_NUMBERS = 0x20;
const MOST_SYMBOLS = 3;

/** Only the start of a string is tried, since digests seldom read further. */
const STRINGS_TRIED = 16;
const UNITS_TRIED = 16;

/** The codes stay exact until they are asked for a unit that they cannot place, or for two that could join. */
export function createUnitCodes(alphabet: Alphabet): CharacterCodes {
  const { zero } = alphabet;
  const zeroSymbols = zero.symbols ?? symbolsOf(zero, alphabet);
  const zeroSymbol = zeroSymbols[0]!;
  let joins = 0;

  function codeOf(unit: number): SortCode {
    const character = alphabet.characterOf(unit);
    const symbols = character.symbols ?? symbolsOf(character, alphabet);
    // Where a character such as `₀` stands among the numbers depends on what follows it.
    const weighsAsZero = character.primaries.includes(zero.primaries[0]!);
    joins |= character.joins;
    if (symbols.length > MOST_SYMBOLS || weighsAsZero || areJoined(joins, joins)) codes.isExact = false;
    let code = 0;
    for (let n = 0; n < symbols.length && n < MOST_SYMBOLS; n++) {
      const symbol = symbols[n]!;
      code += ((symbol < zeroSymbol ? symbol - SYMBOL_BELOW_NUMBERS : symbol + SYMBOL_TO_BYTE) << (24 - 8 * n)) + 8;
    }
    return code;
  }

  // Rules can put whole scripts before the digits, and there are too few bytes below the numbers for those.
  const codes = { codeOf, isExact: zeroSymbols.length === 1 && zeroSymbol - SYMBOL_BELOW_NUMBERS <= FIRST_NUMBER_BYTE };
  return codes;
}

/**
 * Whether the light way beats the general loop on these texts, by a sample of them. It does not with letters that join,
 * as in Czech and Thai, or with letters that have long codes, as in Chinese and Korean.
 */
export function suitTexts(codes: CharacterCodes, texts: string[]): boolean {
  const step = Math.floor(texts.length / STRINGS_TRIED);
  for (let tried = 0; tried < STRINGS_TRIED; tried++) {
    const text = texts[tried * step]!;
    for (let index = 0; index < text.length && index < UNITS_TRIED; index++) {
      const unit = text.charCodeAt(index);
      if (digitValue(unit) >= 0) continue;
      // The signs of ASCII can have long codes too, but they say nothing about the language.
      const isLong = (codes.codeOf(unit) & BIT_COUNT) > 16 && unit > 0x7f;
      if (isLong || !codes.isExact) return false;
    }
  }
  return true;
}
