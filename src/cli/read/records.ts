// Records as RFC 4180 has them, leniently: a quote that does not start a field is text.

import type { Bytes, Decoder, Form } from './forms';
import { readLines } from './lines';
import type { Settings } from '../arguments/settings';
import type { Source } from './sources';

export interface CsvRecord {
  /** All of it but its end, with any line breaks that it holds. */
  bytes: Bytes;
  /** It is empty only for a record that is all of its file and has none. */
  end: string;
  cells: string[];
  lineNumber: number;
  form: Form;
}

/** With no separator, the file has one column. */
export type Separator = string | undefined;

export class UnclosedQuote extends Error {}

export const isEmptyCell = (cell: string): boolean => cell.trim() === '';
export const isBlank = (cells: string[]): boolean => cells.every(isEmptyCell);

export async function* readRecords(
  source: Source,
  separator: Separator,
  settings: Settings,
): AsyncGenerator<CsvRecord[]> {
  const { decode } = settings;
  let count = 0;
  let firstEnd = '';
  // The lines of a record in which a quote is still open, the first one's number, and that of the line with the quote.
  let open = '';
  let lineNumber = 0;
  let quoteLineNumber = 0;

  for await (const { lines, ends, form } of readLines(source, settings)) {
    const records: CsvRecord[] = [];
    for (const [n, line] of lines.entries()) {
      count++;
      if (!open) lineNumber = quoteLineNumber = count;
      // A line that goes on within quotes reads as one that opens them.
      const goesOn = open && cellsOf(`"${line}`, separator, decode) === undefined;
      if (goesOn && line.replace(/""/g, '').includes('"')) quoteLineNumber = count;
      const cells = goesOn ? undefined : cellsOf(open + line, separator, decode);
      if (cells) {
        firstEnd ||= ends[n]!;
        records.push({ bytes: open + line, end: ends[n] || firstEnd, cells, lineNumber, form });
      }
      open = cells ? '' : open + line + ends[n];
    }
    if (records.length > 0) yield records;
  }
  if (open) throw new UnclosedQuote(`${source.name}: the quote that opens in line ${quoteLineNumber} never closes`);
}

/** The values of a record's fields, or undefined if it ends within quotes. */
export function cellsOf(bytes: Bytes, separator: Separator, decode: Decoder): string[] | undefined {
  const text = decode(bytes);
  const cells = splitCells(text, separator);
  // Accents are composed only now, since that also turns the Greek question mark into a semicolon.
  return text === bytes ? cells : cells?.map((cell) => cell.normalize());
}

function splitCells(text: string, separator: Separator): string[] | undefined {
  const cells: string[] = [];
  for (let start = 0; ;) {
    const afterQuotes = text[start] === '"' ? quotedEnd(text, start) : start;
    if (afterQuotes < 0) return undefined;
    const next = separator === undefined ? -1 : text.indexOf(separator, afterQuotes);
    const end = next < 0 ? text.length : next;
    // Where text follows the closing quote, as in `"Sly" Fox`, the quotes were part of the value.
    const isQuoted = afterQuotes > start && afterQuotes === end;
    cells.push(isQuoted ? text.slice(start + 1, end - 1).replace(/""/g, '"') : text.slice(start, end));
    if (next < 0) return cells;
    start = next + separator!.length;
  }
}

/** The place after the quote that closes the one at `start`, or -1. */
function quotedEnd(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote < 0 ? -1 : quote + 1;
}
