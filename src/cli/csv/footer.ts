// Finds the totals and the notes among the last rows of a file.

import { isSum, numbersIn, type OtherRows } from './odd-rows';
import { isBlank } from './records';
import { filledIn, isComment, isNumber, isSparse, type Row, type Shape, usualShape } from './shapes';

/** How many rows are searched. */
export const TAIL_SIZE = 200;

const TOTAL =
  '(?:(?:grand|sub)[ -]?)?(?:totals?|totaal|totale|totalt|sum|summe|summa|suma|somme|gesamt(?:summe)?|insgesamt|' +
  'razem|celkem|összesen|yhteensä|toplam|итого|всего|合计|合計|总计|總計|합계)';
export const IS_TOTAL = new RegExp(`^${TOTAL} ?:?$`, 'i');
const MENTIONS_TOTAL = new RegExp(`(?<!\\p{L})${TOTAL}(?!\\p{L})`, 'iu');

/** A note starts with a sign such as `*` or with a caption, or it is a sentence or a ruled line. */
export const NOTE = /^(?:[*†(`]|[-_=]{3}|(?:notes?|sources?)\b|[^:]+: )|(?:\S+ ){5}|(?:\S+ ){2}\S+\.$/i;

export const footerWarning = (what: string, rows: number): string =>
  `${what} looks like totals or notes, and stays at the bottom. Give --footer-rows ${rows} to agree, or --footer-rows 0 to sort it`;

export interface Tail {
  /** The last rows below the header. */
  rows: Row[];
  /** Gives all the rows below the header but the last `count`. */
  allBut: (count: number) => AsyncIterable<Row[]>;
}

/** How many of the rows stay at the bottom. */
export async function countFooter({ rows, allBut }: Tail, header: Row | undefined): Promise<number> {
  const usual = usualShape(header ? [header, ...rows] : rows);
  if (usual.filled < 2) return 0;
  let start = notesStart(rows, usual);
  for (let last; (last = lastWritten(rows, start)) > 1; start = last) {
    if (!(await isTotal(rows[last]!, rows.slice(0, last), () => allBut(rows.length - last)))) break;
  }
  return lastWritten(rows, rows.length) < start ? 0 : rows.length - lastWritten(rows, start) - 1;
}

/** The last row before `end` that is not empty, or -1. */
function lastWritten(rows: Row[], end: number): number {
  do end--;
  while (end >= 0 && isBlank(rows[end]!));
  return end;
}

/** Notes fill fewer cells than the rows do. They follow an empty row, or else each reads like a note. */
function notesStart(rows: Row[], usual: Shape): number {
  const isShort = (row: Row): boolean => isSparse(row, usual) && filledIn(row).length < usual.filled;
  const isRemark = (row: Row): boolean => isComment(row) && row.length < usual.width;
  let start = rows.length;
  // Where rows with only a first cell also stand among the others, such a row is no sign of a note.
  const lastFull = rows.map(isShort).lastIndexOf(false);
  let allAreNotes = !rows
    .slice(0, Math.max(lastFull, 0))
    .some((row) => row[0] && isBlank(row.slice(1)) && !isComment(row));
  for (let n = rows.length - 1; n > 0 && (isShort(rows[n]!) || isRemark(rows[n]!)); n--) {
    const row = rows[n]!;
    allAreNotes &&= isBlank(row) || isComment(row) || isNote(row, usual);
    if (allAreNotes || isBlank(row)) start = n;
  }
  return start;
}

function isNote([text = '', ...others]: Row, { width }: Shape): boolean {
  return isBlank(others) && (NOTE.test(text) || (others.length < width - 2 && text.includes(' ')));
}

/** A row that is called a total is one. With a vaguer label or none, its numbers have to add up. */
async function isTotal(row: Row, above: Row[], allAbove: OtherRows): Promise<boolean> {
  const field = row.findIndex(Boolean);
  const label = row[field]!;
  const hasFewerCells = above.every((other) => isBlank(other) || filledIn(other).length > filledIn(row).length);
  if (
    !row.some((cell) => isNumber(cell) || /^\d/.test(cell)) ||
    above.some((other) => other[field] === label && !isNumber(label))
  )
    return false;
  if (IS_TOTAL.test(label) || (MENTIONS_TOTAL.test(label) && hasFewerCells)) return true;
  const isUnlabelled = field > 0 && isNumber(label) && hasFewerCells;
  return (MENTIONS_TOTAL.test(label) || isUnlabelled) && (await isSum(numbersIn(row), allAbove));
}
