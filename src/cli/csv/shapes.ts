// What the rows of a table look like, as far as that tells its body from what stands above and below it.

import { asDate } from '../../by/date';
import { asNumber } from '../../by/number';
import { isBlank } from './records';

export type Row = string[];

export const filledIn = (row: Row): string[] => row.filter(Boolean);
export const isComment = (row: Row): boolean => row[0]!.startsWith('#');

/** What people and programs write where a value is missing, with the errors of spreadsheets. */
const PLACEHOLDER =
  /^(?:|n[./]?a\.?|na[nt]|null|nil|<?none>?|tb[acd]|<?unknown>?|\\n|[-–—?.…:*x]+|#n\/a|#[a-z/0]+[!?])$/i;
export const isMissing = (cell: string): boolean => PLACEHOLDER.test(cell);

export const BOUND = /^(?:[<>]=?|[~≤≥≈]) ?/;
export const isNumber = (cell: string): boolean =>
  (['.', ','] as const).some((decimal) => asNumber(cell.replace(BOUND, ''), { decimal }) !== null);

export type Content = 'nothing' | 'placeholder' | 'number' | 'date' | 'text';

export function contentOf(cell = ''): Content {
  if (isMissing(cell)) return cell ? 'placeholder' : 'nothing';
  if (isNumber(cell)) return 'number';
  return (asDate(cell, { order: 'dmy' }) ?? asDate(cell, { order: 'mdy' })) ? 'date' : 'text';
}

export const isValue = (cell: string): boolean => /number|date/.test(contentOf(cell));

export const isYear = (cell: string): boolean => /^(?:19|20)\d\d$/.test(cell);

/** A header has no values, except perhaps years. */
export const hasValues = (row: Row): boolean => row.some((cell) => !isYear(cell) && isValue(cell));

export interface Shape {
  /** How many fields most rows have, and how many of them most rows fill. */
  width: number;
  filled: number;
}

export function usualShape(all: Row[]): Shape {
  const written = all.filter((row) => !isBlank(row));
  const rows = written.every(isComment) ? written : written.filter((row) => !isComment(row));
  return {
    width: mostCommon(rows.map((row) => row.length)),
    filled: mostCommon(rows.map((row) => filledIn(row).length)),
  };
}

/** The greater of two that are equally common. */
function mostCommon(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const [usual] = [...counts].sort(([number, count], [other, otherCount]) => otherCount - count || other - number);
  return usual?.[0] ?? 0;
}

/** Whether it fills so few cells that it could be a title, a name and its value, or a note. */
export const isSparse = (row: Row, usual: Shape): boolean => filledIn(row).length <= Math.max(2, usual.filled / 2);
