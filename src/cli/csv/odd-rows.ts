// Finds the rows at either end of a table's body that are not like the others, such as a second header or a total.
// It goes only by what the rows hold, so it needs no word of any language.

import { asNumber } from 'alphadecimal/by';
import { type Content, contentOf, type Row } from './shapes';

/** Gives all the rows of the body but the one in question. */
export type OtherRows = () => AsyncIterable<Row[]>;

const MOST_ODD_ROWS = 20;
const FEWEST_USUAL_ROWS = 3;
/** Of a wide table, only the first fields are looked at. */
const MOST_FIELDS = 50;
/** Fewer rows than this add up by luck too often. */
export const FEWEST_ADDED = 4;
/** Totals are often sums of rounded numbers. */
const TOLERANCE = 0.001;

/** How many of the rows, which start at one end of the body and go inwards, do not fit those after them. */
export function countMisfits(rows: Row[]): number {
  const width = Math.min(Math.max(...rows.map((row) => row.length)), MOST_FIELDS);
  const contents = rows.map((row) => Array.from({ length: width }, (_, field) => contentOf(row[field])));
  // The far end can have odd rows of its own.
  const end = Math.max(Math.ceil(0.8 * rows.length), Math.min(rows.length, 10));
  for (let count = Math.min(MOST_ODD_ROWS, end - FEWEST_USUAL_ROWS, (end + 1) >> 1); count > 0; count--) {
    const usual = contents[0]!.map((_, field) => new Set(contents.slice(count, end).map((row) => row[field]!)));
    const isUnusual = (row: Content[]): boolean => row.some((content, field) => !usual[field]!.has(content));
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

/**
 * Whether a number in the row is the sum of its column. `nearby` are some of the others, which spare most tables the
 * pass.
 */
export async function isSum(row: Row, nearby: Row[], others: OtherRows, fewestAdded = 1): Promise<boolean> {
  const sums = (['.', ','] as const).flatMap((decimal) =>
    row.slice(0, MOST_FIELDS).flatMap((cell, field) => {
      const read = (other: Row): number => asNumber(other[field], { decimal }) ?? 0;
      const stated = asNumber(cell, { decimal });
      if (!stated) return [];
      const shares = nearby.map((other) => read(other) / stated);
      const isTooSmall = shares.every((share) => share >= 0) && shares.reduce((a, b) => a + b, 0) > 1 + TOLERANCE;
      return isTooSmall || shares.filter(Boolean).length < fewestAdded ? [] : { read, stated, found: 0 };
    }),
  );
  if (sums.length === 0) return false;
  for await (const rows of others()) for (const other of rows) for (const sum of sums) sum.found += sum.read(other);
  return sums.some(({ stated, found }) => Math.abs(found / stated - 1) <= TOLERANCE);
}
