// The letters of sort(1), which say how a field compares. They are flags of their own, or follow -k or --by.

import type { Options } from 'alphadecimal';
import { type Flags, refuseIfLacking } from './flags';

const FLAG_OF_LETTER = {
  b: 'ignore-leading-blanks',
  d: 'dictionary-order',
  f: 'ignore-case',
  g: 'general-numeric-sort',
  h: 'human-numeric-sort',
  M: 'month-sort',
  n: 'numeric-sort',
  r: 'reverse',
  V: 'versions',
} as const;

/** The letters that have no flags, and are only for the columns of a table. */
export const TABLE_LETTERS = ['D', 'T', 't'];

export const LETTERS = [...Object.keys(FLAG_OF_LETTER), ...TABLE_LETTERS].join('');

const READINGS = ['n', 'g', 'h', 'M', 'D', 'T', 'V', 't'] as const;

export type AmountLetter = 'n' | 'g' | 'h' | 'M' | 'D' | 'T';

export interface Letters {
  /** What the field is read as, if not as text. */
  reading: (typeof READINGS)[number] | undefined;
  /** The kind of its text, if --by gives it one of its own. */
  kind?: Options['kind'];
  skipsBlanks: boolean;
  ignoresCase: boolean;
  ignoresPunctuation: boolean;
  reverses: boolean;
}

/** The letters that are given as flags. */
export const flagLettersIn = (flags: Flags): string[] =>
  Object.entries(FLAG_OF_LETTER).flatMap(([letter, name]) => (flags[name] ? letter : []));

export function parseLetters(given: string): Letters {
  for (const letter of given) refuseIfLacking(`-${letter}`);
  const [reading, otherReading] = READINGS.filter((letter) => given.includes(letter));
  const letters = {
    reading,
    skipsBlanks: given.includes('b'),
    ignoresCase: given.includes('f'),
    ignoresPunctuation: given.includes('d'),
    reverses: given.includes('r'),
  };
  const rival = otherReading ?? (letters.ignoresPunctuation && amountLetterOf(letters) && 'd');
  if (rival) throw new Error(`-${reading} cannot go with -${rival}, as flags or as letters on one key`);
  return letters;
}

export function amountLetterOf({ reading }: Letters): AmountLetter | undefined {
  return reading === 'V' || reading === 't' ? undefined : reading;
}
