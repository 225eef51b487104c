// The folded alpha order, one code point at a time.

/** Characters that precede all others, in the order of the Unicode root collation. */
export const PUNCTUATION = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$';

// Ranks come in four bands: punctuation from 1, then other symbols, the ten digits, and word characters.
export const SYMBOL_RANK = 0x40;
export const DIGIT_RANK = 0x120000;

export function isDroppedMark(codePoint: number): boolean {
  return codePoint >= 0x300 && codePoint < 0x370;
}

export function isWordCharacter(character: string): boolean {
  return /[\p{L}\p{M}\p{N}]/u.test(character);
}

/** The rank of a character that is neither a digit nor a dropped mark. */
export function foldedRank(character: string): number {
  let folded = ifSingle(character.normalize('NFD').replace(/[\u0300-\u036f]/g, ''), character);
  folded = ifSingle(folded.toUpperCase(), folded);
  folded = ifSingle(folded.toLowerCase(), folded);
  // Word characters start at `a`, so adding their value leaves room for the digits.
  const band = isWordCharacter(folded) ? DIGIT_RANK : SYMBOL_RANK;
  return PUNCTUATION.indexOf(folded) + 1 || band + folded.codePointAt(0)!;
}

function ifSingle(candidate: string, otherwise: string): string {
  return [...candidate].length === 1 ? candidate : otherwise;
}
