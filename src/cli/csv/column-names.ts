// Finds the columns that --by names.

import type { FieldRange } from '../arguments/field-ranges';
import { LETTERS, parseLetters } from '../arguments/letters';
import { isBlank } from './records';

export const holdsNames = (cells: string[], names: string[]): boolean =>
  !isBlank(cells) && names.every((name) => findColumn(cells, name));

/** The field that `NAME` or `NAME:LETTERS` picks. Throws if the header has no such name. */
export function columnNamed(header: string[], pick: string, isEncodingInDoubt: boolean): FieldRange {
  const range = findColumn(header, pick);
  if (range) return range;
  const columns = header.map((cell) => JSON.stringify(cell)).join(', ');
  const hint = pick.includes(':') ? `, and the letters after a colon are among ${LETTERS}` : '';
  const remedy = isEncodingInDoubt ? '. The header is not UTF-8, so name its encoding with --encoding' : '';
  throw new Error(`--by ${pick} names no column. The columns are ${columns}${hint}${remedy}`);
}

function findColumn(header: string[], pick: string): FieldRange | undefined {
  // A name may have a colon of its own.
  const field = fieldNamed(header, pick);
  if (field) return { first: field, last: field, letters: undefined };
  const colon = pick.lastIndexOf(':');
  const letters = pick.slice(colon + 1);
  const lettered =
    colon >= 0 && new RegExp(`^[${LETTERS}]+$`).test(letters) && fieldNamed(header, pick.slice(0, colon));
  return lettered ? { first: lettered, last: lettered, letters: parseLetters(letters) } : undefined;
}

/** Counted from 1, or 0. Of `ID` and `id`, the one that is spelled like the name wins. */
function fieldNamed(header: string[], given: string): number {
  const name = given.trim().normalize();
  return header.indexOf(name) + 1 || header.findIndex((other) => other.toLowerCase() === name.toLowerCase()) + 1;
}
