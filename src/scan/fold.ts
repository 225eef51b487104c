// The folded alpha order, one code point at a time.

/** Characters that precede all others, in the order of the Unicode root collation. */
const PUNCTUATION = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$';

// Ranks come in four bands: punctuation from 1, then other symbols, the ten digits, and word characters.
export const SYMBOL_RANK = 0x40;
export const DIGIT_RANK = 0x120000;

export const isDroppedMark = (codePoint: number): boolean => codePoint >= 0x300 && codePoint <= 0x36f;

/** The character without its accents and its case. */
export function fold(character: string): string {
  const parts = character.normalize('NFD');
  const bare = parts === character ? parts : ifSingle(parts.replace(/[\u0300-\u036f]/g, ''), character);
  const upper = ifSingle(bare.toUpperCase(), bare);
  return ifSingle(upper.toLowerCase(), upper);
}

/** The rank of a folded character that is not a digit. */
export function rankOfFolded(folded: string, isWordCharacter: boolean): number {
  // Word characters start at `a`, so adding their value leaves room for the digits.
  return PUNCTUATION.indexOf(folded) + 1 || (isWordCharacter ? DIGIT_RANK : SYMBOL_RANK) + folded.codePointAt(0)!;
}

function ifSingle(candidate: string, otherwise: string): string {
  return candidate.length === 1 || [...candidate].length === 1 ? candidate : otherwise;
}
