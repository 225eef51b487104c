// Finds the header among the first rows of a file, and a row of units below it.

import { isBlank } from './records';
import {
  type Content,
  contentOf,
  filledIn,
  hasValues,
  isComment,
  isMissing,
  isNumber,
  isSparse,
  isValue,
  isYear,
  type Row,
  type Shape,
  usualShape,
} from './shapes';

/** How many rows below one are looked at to tell what it is. */
const SAMPLE = 20;

/** The index of the header, or -1 if all rows are empty. */
export function findHeader(rows: Row[]): number {
  const usual = usualShape(rows);
  const first = rows.findIndex((row, n) => !isBlank(row) && !isRemark(row, rows[n + 1], usual));
  if (first < 0) return rows.findIndex((row) => !isBlank(row));
  // That row may yet be a padded title, or the first of some names with their values.
  for (let n = first + 1; n < rows.length && isSparse(rows[n - 1]!, usual); n++) {
    if (outranks(rows.slice(n, n + SAMPLE), rows[first]!, isBlank(rows[n - 1]!), usual)) return n;
  }
  return first;
}

/** Whether a row that holds the names of --by can be the header, and is not a row of data below the likelier one. */
export function mayBeHeader(rows: Row[], index: number, likelier: number): boolean {
  const [row = [], ...below] = rows.slice(index, index + SAMPLE);
  const isAsFull = (other: Row): boolean =>
    other.length === row.length && filledIn(other).length >= filledIn(row).length;
  if (!rows.slice(likelier, index).some(isAsFull)) return true;
  // Words head numbers or dates, and dates head numbers.
  const isMostly = (content: Content, field: number): boolean =>
    2 * below.filter((other) => contentOf(other[field]) === content).length > below.length;
  const headsValues = (cell: string, field: number): boolean =>
    (!isMissing(cell) && !isNumber(cell) && isMostly('number', field)) ||
    (contentOf(cell) === 'text' && isMostly('date', field));
  return row.some(headsValues) || (row.length > 1 && below.length > 0 && isBlank(rows[index - 1]!) && !hasValues(row));
}

/** Whether each cell of a row is like those below it. Words alone are no evidence, since names are words too. */
export function looksLikeData(row: Row, below: Row[]): boolean {
  const fitsBelow = (cell: string, field: number): boolean =>
    below.some((other) => shapeOf(other[field] ?? '') === shapeOf(cell));
  // Columns are often named 1, 2, 3.
  const numbers = row.filter(isNumber).map(Number);
  const isCounting =
    numbers.length > 2 && numbers.every((number, n) => number === numbers[0]! + n) && !isNumber(row[0]!);
  const isEvidence = (cell: string, field: number): boolean =>
    /\d/.test(cell) &&
    shapeOf(cell) !== 'text' &&
    2 * below.filter((other) => shapeOf(other[field] ?? '') === shapeOf(cell)).length > below.length;
  return !isCounting && row.some(isEvidence) && row.every(fitsBelow);
}

/** What a cell holds, with years apart from other numbers, and codes such as `b7` apart from other text. */
function shapeOf(cell: string): string {
  const content = isYear(cell) ? 'year' : contentOf(cell);
  return content === 'text' && /\d/.test(cell) && !/[,;\s]/.test(cell) ? 'code' : content;
}

/** Whether it is plainly a comment or a title. A header can start with `#` too, but then it fits the rows. */
function isRemark(row: Row, next: Row | undefined, { width }: Shape): boolean {
  if (isComment(row) && (row.length !== width || (/^#[# ]/.test(row[0]!) && next && !hasValues(next)))) return true;
  return (
    width > 1 && row[0] !== '' && isBlank(row.slice(1)) && (row.length < width || (next !== undefined && isBlank(next)))
  );
}

/** Whether the first of the rows is more like a header than an earlier row is. */
function outranks([row = [], ...below]: Row[], earlier: Row, followsGap: boolean, usual: Shape): boolean {
  if (isBlank(row) || below.length === 0) return false;
  const [filled, earlierFilled] = [filledIn(row).length, filledIn(earlier).length];
  if (followsGap && hasValues(earlier)) return filled >= usual.filled && !hasValues(row);
  // A header often leaves its first cell empty.
  const isFuller =
    filled > earlierFilled + (earlier[0] === '' ? 1 : 0) && (filled >= usual.filled || !isSparse(row, usual));
  // Reading cells as values is slow, so it comes last: a wrong separator gives one column, and then each row is tried.
  if (!isFuller || hasValues(row)) return false;
  const headsValues = 2 * below.filter(hasValues).length > below.length;
  const isAside = hasValues(earlier) || earlier.length < usual.width - 1 || (earlierFilled === 1 && filled > 2);
  return headsValues || followsGap || isAside;
}

/** Whether the first of the rows below the header has words where all the others have values. */
export function startsWithUnits([row, ...rest]: Row[]): boolean {
  const below = rest.slice(0, SAMPLE);
  if (!row || row.some(isValue) || isComment(row)) return false;
  const units = row.filter((cell, field) => {
    const cells = filledIn(below.map((other) => other[field] ?? ''));
    const isWord = /^\D/.test(cell) && !isMissing(cell);
    return isWord && cells.length > 1 && cells.every(isValue) && rest.every((other) => other[field] !== cell);
  });
  // One word is little evidence, unless it looks like a unit or stands alone.
  const [unit] = units;
  if (!unit || units.length > 1) return units.length > 1;
  return /^(?:.{1,3}|[([].*)$/.test(unit) || (row.length > 1 && filledIn(row).length === 1);
}
