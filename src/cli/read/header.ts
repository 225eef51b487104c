// Finds the header among the first records of a file, and the columns that --by names in it.

import type { FieldRange } from '../arguments/field-ranges';
import { LETTERS, parseLetters } from '../arguments/letters';
import { isBlank, isEmptyCell } from './records';

/** The index of the first row that holds all the names, or -1. */
export function findNamedHeader(rows: string[][], names: string[]): number {
  return rows.findIndex((cells) => !isBlank(cells) && names.every((name) => findColumn(cells, name)));
}

/** The index of the first row that is neither empty nor a title, or -1 if all are empty. */
export function findHeader(rows: string[][]): number {
  const width = usualWidth(rows);
  function isTitle([first = '', ...others]: string[], next: string[] | undefined): boolean {
    return (
      !isEmptyCell(first) && isBlank(others) && (1 + others.length < width || (next !== undefined && isBlank(next)))
    );
  }
  const index = rows.findIndex((cells, n) => !isBlank(cells) && !isTitle(cells, rows[n + 1]));
  return index >= 0 ? index : rows.findIndex((cells) => !isBlank(cells));
}

/** The most common count of fields, and the greater of two that are equally common. */
function usualWidth(rows: string[][]): number {
  const counts = new Map<number, number>();
  for (const cells of rows) if (!isBlank(cells)) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [usual] = [...counts].sort(
    ([width, count], [otherWidth, otherCount]) => otherCount - count || otherWidth - width,
  );
  return usual?.[0] ?? 0;
}

/** The field that `NAME` or `NAME:LETTERS` picks. Throws if the header has no such name. */
export function columnNamed(header: string[], pick: string): FieldRange {
  const range = findColumn(header, pick);
  if (range) return range;
  const columns = header.map((cell) => JSON.stringify(cell.trim())).join(', ');
  const hint = pick.includes(':') ? `, and the letters after a colon are among ${LETTERS}` : '';
  throw new Error(`--by ${pick} names no column. The columns are ${columns}${hint}`);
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
  const names = header.map((cell) => cell.trim());
  return names.indexOf(name) + 1 || names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) + 1;
}
