// What -k picks.

import type { Flags } from './flags';
import { flagLettersIn, LETTERS, type Letters, parseLetters } from './letters';

/** A place within a field, counted in characters from 1. */
export interface Position {
  character: number;
  /** Whether the count starts after the field's leading blanks. */
  skipsBlanks: boolean;
}

/** Fields are counted from 1. */
export interface FieldRange {
  first: number;
  last: number;
  /** The first and the last character that count, if the fields do not count whole. */
  from?: Position | undefined;
  to?: Position | undefined;
  /** If it has letters of its own, it takes none from the flags. */
  letters: Letters | undefined;
  /** The letters that reach the range, and the whole flag in a form that another letter can follow. */
  typed?: { letters: string; flag: string };
}

export const ALL_FIELDS: FieldRange = { first: 1, last: Infinity, letters: undefined };

const BOUND = `(0*[1-9]\\d*)(?:\\.(\\d+))?([${LETTERS}iR]*)`;
const RANGE = new RegExp(`^${BOUND}(?:,${BOUND})?$`);

export function parseRange(range: string, flagLetters: Letters): FieldRange {
  const [, first, from, startLetters = '', last = Infinity, to, endLetters = ''] = RANGE.exec(range) ?? [];
  if (!(Number(first) <= Number(last)) || Number(from) === 0) {
    const rule = `N or N,M with 1 <= N <= M, each with an optional .CHARACTER and any of the letters ${LETTERS}`;
    throw new Error(`-k takes ${rule}, but got ${JSON.stringify(range)}`);
  }
  const letters = startLetters || endLetters ? parseLetters(startLetters + endLetters) : undefined;
  // As in sort(1), character 0 of the last field stands for its end.
  function positionOf(character: string | undefined, ownLetters: string): Position | undefined {
    const skipsBlanks = letters ? ownLetters.includes('b') : flagLetters.skipsBlanks;
    return Number(character) > 0 ? { character: Number(character), skipsBlanks } : undefined;
  }
  return {
    first: Number(first),
    last: Number(last),
    from: positionOf(from, startLetters),
    to: positionOf(to, endLetters),
    letters,
    typed: { letters: startLetters + endLetters, flag: `-k${range}` },
  };
}

/**
 * As in sort(1), a flag does not reach a key that has letters of its own. Scripts for sort(1) rely on that, so this
 * warns only in a call that sort(1) would not take.
 */
export function unreachedFlagWarnings(keys: Pick<FieldRange, 'letters' | 'typed'>[], flags: Flags): string[] {
  const reaches = (letter: string): boolean =>
    keys.some(({ letters, typed }) => !letters || typed!.letters.includes(letter));
  const unreached =
    keys.length === 0 || !(flags.csv || flags.by) ? [] : flagLettersIn(flags).filter((letter) => !reaches(letter));
  return unreached.map((letter) => {
    const remedy = 'bfr'.includes(letter)
      ? `Write ${keys[0]!.typed!.flag}${letter}`
      : 'Give it to a column as a letter';
    return `-${letter} reaches no column, since each has letters of its own. ${remedy}, or leave it out`;
  });
}
