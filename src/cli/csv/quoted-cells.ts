// Tells from the quotes in a file's records that they were split at the wrong separator.

import type { CsvRecord } from './records';

/** A stray quote in one record, or in this share of them, does not rule a separator out. */
const TOLERATED = 0.1;
/** The start of a record tells enough, and splitting a huge one at every quote could fill the heap. */
const INSPECTED_LENGTH = 10_000;

export function cutsQuotedCells(separator: string, records: CsvRecord[], candidates: string[]): boolean {
  const cut = records.filter(({ bytes }) => bytes.includes('"') && isWithinQuotedCell(separator, candidates, bytes));
  return cut.length > Math.max(1, TOLERATED * records.length);
}

/**
 * Whether `separator` stands within a cell that is properly quoted only if the separator is one of `candidates`, as the
 * semicolon does in `tea,"green;black"`. Quotes that suit no separator, such as inch marks, tell nothing.
 */
function isWithinQuotedCell(separator: string, candidates: string[], record: string): boolean {
  const pieces = record.slice(0, INSPECTED_LENGTH).split('"');
  return (
    pieces.some((piece, n) => isBetweenQuotes(n) && piece.includes(separator)) &&
    !quotesEncloseCells(pieces, separator) &&
    candidates.some((candidate) => quotesEncloseCells(pieces, candidate))
  );
}

const isBetweenQuotes = (pieceIndex: number): boolean => pieceIndex % 2 === 1;

/**
 * Whether each pair of quotes has the separator or an end of the record on both sides, apart from spaces. The last quote
 * may stay open, since the wrong separator ends a record at a line break within a cell.
 */
function quotesEncloseCells(pieces: string[], separator: string): boolean {
  const last = pieces.length - 1;
  return pieces.every((piece, n) => {
    if (isBetweenQuotes(n)) return true;
    const outside = piece.replace(/ /g, '');
    // Nothing stands between the halves of a doubled quote.
    return (
      outside === '' || ((n === 0 || outside.startsWith(separator)) && (n === last || outside.endsWith(separator)))
    );
  });
}
