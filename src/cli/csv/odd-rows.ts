// Finds the rows at either end of a table's body that are not like the others, such as a second header or a total.
// It goes only by what the rows hold, so it needs no word of any language.

import { asNumber } from '../../by/number';
import { type Content, contentOf, type Row } from './shapes';

/** Gives all the rows of the body but the one in question. */
export type OtherRows = () => AsyncIterable<Row[]>;

const MOST_ODD_ROWS = 20;
const FEWEST_USUAL_ROWS = 3;
/** Of a wide table, only the first fields are looked at. */
const MOST_FIELDS = 50;
/** Fewer rows than this add up by luck too often. */
const FEWEST_ADDED = 4;
/** Totals are often sums of rounded numbers. */
const TOLERANCE = 0.001;

/**
 * How many of the rows, which start at one end of the body and go inwards, do not fit those after them. One empty cell
 * is enough only at the bottom, where a total often has no label.
 */
export function countOddRows(rows: Row[], isBottom: boolean): number {
  const width = Math.min(Math.max(...rows.map((row) => row.length)), MOST_FIELDS);
  const contents = rows.map((row) => Array.from({ length: width }, (_, field) => contentOf(row[field])));
  // The far end can have odd rows of its own.
  const end = Math.max(Math.ceil(0.8 * rows.length), Math.min(rows.length, 10));
  for (let count = Math.min(MOST_ODD_ROWS, end - FEWEST_USUAL_ROWS, (end + 1) >> 1); count > 0; count--) {
    const usual = contents[0]!.map((_, field) => new Set(contents.slice(count, end).map((row) => row[field]!)));
    const isUnusual = (row: Content[]): boolean => {
      const surprises = row.filter((content, field) => !usual[field]!.has(content));
      return surprises.length > 0 && (isBottom || count > 1 || surprises.join() !== 'nothing');
    };
    if (isOdd(contents[count - 1]!, usual) && contents.slice(0, count).every(isUnusual)) return count;
  }
  return 0;
}

/** Any row can have a gap or a slip. An odd one lacks its first cell, most of the cells, or most of the values. */
function isOdd(row: Content[], usual: Set<Content>[]): boolean {
  // Only the fields count in which that content would be a surprise.
  const hasMostly = (content: Content): boolean => {
    const fields = row.flatMap((own, field) =>
      usual[field]!.has(content) || (content === 'text' && !holdsValues(usual[field]!)) ? [] : own,
    );
    return 2 * fields.filter((own) => own === content).length > fields.length;
  };
  return (row[0] === 'nothing' && !usual[0]!.has('nothing')) || hasMostly('nothing') || hasMostly('text');
}

const holdsValues = (contents: Set<Content>): boolean => contents.has('number') || contents.has('date');

/** A number in a row that could be the sum of its column. */
interface StatedSum {
  field: number;
  stated: number;
  read: (row: Row) => number;
}

/** The numbers of a row, with each decimal separator. */
export function numbersIn(row: Row): StatedSum[] {
  return (['.', ','] as const).flatMap((decimal) =>
    row.slice(0, MOST_FIELDS).flatMap((cell, field) => {
      const stated = asNumber(cell, { decimal });
      return stated ? { field, stated, read: (other: Row) => asNumber(other[field], { decimal }) ?? 0 } : [];
    }),
  );
}

/** Whether some of the other rows leave it possible that the number is a sum. That spares most tables a pass. */
export function mayBeSum({ field, stated, read }: StatedSum, nearby: Row[]): boolean {
  const numbers = nearby.map(read);
  const shares = numbers.map((number) => number / stated);
  const isTooSmall = shares.every((share) => share >= 0) && shares.reduce((a, b) => a + b, 0) > 1 + TOLERANCE;
  return !isTooSmall && shares.filter(Boolean).length >= FEWEST_ADDED && !areIds(numbers, field);
}

/** Ids are distinct whole numbers with few gaps, and they are in order or in the first field. */
function areIds(numbers: number[], field: number): boolean {
  const isDense = Math.max(...numbers) - Math.min(...numbers) < 2 * numbers.length;
  const directions = new Set(numbers.slice(1).map((number, n) => Math.sign(number - numbers[n]!)));
  const areDistinct = new Set(numbers).size === numbers.length;
  return numbers.every(Number.isInteger) && areDistinct && isDense && (field === 0 || directions.size === 1);
}

/** Whether one of the numbers is the sum of its column. */
export async function isSum(numbers: StatedSum[], others: OtherRows): Promise<boolean> {
  if (numbers.length === 0) return false;
  const sums = numbers.map(() => 0);
  for await (const rows of others()) for (const row of rows) numbers.forEach(({ read }, n) => (sums[n]! += read(row)));
  return numbers.some(({ stated }, n) => Math.abs(sums[n]! / stated - 1) <= TOLERANCE);
}
