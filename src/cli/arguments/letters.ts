// The letters of sort(1), which say how a field compares. They are flags of their own, or follow -k or --by.

import { type Flags, refuseIfLacking } from './flags';

export type NumberLetter = 'n' | 'g' | 'h';

export interface Letters {
  /** What the field is read as, if not as text. */
  reading: NumberLetter | 'V' | undefined;
  skipsBlanks: boolean;
  ignoresCase: boolean;
  reverses: boolean;
}

const FLAG_OF_LETTER = {
  b: 'ignore-leading-blanks',
  f: 'ignore-case',
  g: 'general-numeric-sort',
  h: 'human-numeric-sort',
  n: 'numeric-sort',
  r: 'reverse',
  V: 'versions',
} as const;

export const ONLY_LETTERS = /^[bfghnrV]+$/;

export function lettersOfFlags(flags: Flags): Letters {
  const given = Object.entries(FLAG_OF_LETTER).filter(([, name]) => flags[name]);
  return parseLetters(given.map(([letter]) => letter).join(''));
}

export function parseLetters(letters: string): Letters {
  for (const letter of letters) refuseIfLacking(`-${letter}`);
  const [reading, rival] = (['n', 'g', 'h', 'V'] as const).filter((letter) => letters.includes(letter));
  if (rival) throw new Error(`-${reading} cannot go with -${rival}, as flags or as letters on one key`);
  return {
    reading,
    skipsBlanks: letters.includes('b'),
    ignoresCase: letters.includes('f'),
    reverses: letters.includes('r'),
  };
}

export function numberLetterOf({ reading }: Letters): NumberLetter | undefined {
  return reading === 'V' ? undefined : reading;
}
