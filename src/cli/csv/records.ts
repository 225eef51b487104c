// Records as RFC 4180 has them, leniently: a quote that does not start a field is text, and the blanks around a
// value or its quotes are no part of it.

import type { CommandSettings } from '../arguments/settings';
import type { Bytes, Decoder } from '../encodings/decoders';
import type { Form } from '../encodings/forms';
import { readLines, TOO_LONG } from '../read/lines';
import type { Source } from '../read/sources';
import { LONGEST_LINE, MOST_FIELDS } from '../system/heap';
import { Pieces } from './pieces';

export interface CsvRecord {
  /** The whole record but its end, with any line breaks that it holds. */
  bytes: Bytes;
  /** The line end, which is empty for a last record that has none. */
  end: string;
  cells: string[];
  lineNumber: number;
  form: Form;
}

/** With no separator, the file has one column. */
export type Separator = string | undefined;

export class UnclosedQuote extends Error {}

export const isBlank = (cells: string[]): boolean => !cells.some(Boolean);

/** About what a record takes on the heap. */
export const sizeOf = ({ bytes, cells }: CsvRecord): number => bytes.length + 32 * cells.length;

/** Without `splits`, a record may lack its cells, since only one with quotes has to be split to find its end. */
export async function* readRecords(
  source: Source,
  separator: Separator,
  settings: CommandSettings,
  splits = true,
): AsyncGenerator<CsvRecord[]> {
  const { decode } = settings;
  let count = 0;
  /** A lone CR ends records only in a file whose first record ends in one. In any other it is part of its line. */
  let firstEnd = '';
  const beforeCr = new Pieces();
  // The lines of a record in which a quote is still open, the first one's number, and that of the line with the quote.
  const open = new Pieces();
  let lineNumber = 0;
  let quoteLineNumber = 0;

  function take(line: Bytes, end: string, form: Form, records: CsvRecord[]): void {
    count++;
    if (open.length === 0) lineNumber = quoteLineNumber = count;
    // A line that goes on within quotes reads as one that opens them.
    const goesOn = open.length > 0 && cellsOf(`"${line}`, separator, decode) === undefined;
    if (goesOn && line.replace(/""/g, '').includes('"')) quoteLineNumber = count;
    if (goesOn) return open.add(line + end);
    const bytes = open.takeWith(line);
    const cells = splits || bytes.includes('"') ? cellsOf(bytes, separator, decode) : [];
    if (!cells) return open.add(bytes + end);
    firstEnd ||= end;
    records.push({ bytes, end, cells, lineNumber, form });
  }

  let lastForm: Form | undefined;
  for await (const { lines, ends, form } of readLines(source, settings)) {
    const records: CsvRecord[] = [];
    lastForm = form;
    for (let n = 0; n < lines.length; n++) {
      if (ends[n] === '\r' && firstEnd !== '' && firstEnd !== '\r') beforeCr.add(`${lines[n]}\r`);
      else take(beforeCr.takeWith(lines[n]!), ends[n]!, form, records);
    }
    if (records.length > 0) yield records;
    if (beforeCr.length > LONGEST_LINE) throw new Error(`${source.name}: line ${count + 1} ${TOO_LONG}`);
    if (open.length > LONGEST_LINE) {
      const cause = `The quote that opens in line ${quoteLineNumber} may never close`;
      throw new UnclosedQuote(`${source.name}: the record in line ${lineNumber} ${TOO_LONG}. ${cause}`);
    }
  }
  const last: CsvRecord[] = [];
  if (beforeCr.length > 0) take(beforeCr.takeWith(''), '', lastForm!, last);
  if (last.length > 0) yield last;
  if (open.length > 0)
    throw new UnclosedQuote(`${source.name}: the quote that opens in line ${quoteLineNumber} never closes`);
}

/** The values of a record's fields, or undefined if it ends within quotes. */
export function cellsOf(bytes: Bytes, separator: Separator, decode: Decoder): string[] | undefined {
  const text = decode(bytes);
  const cells = splitCells(text, separator);
  // Accents are composed only now, since that also turns the Greek question mark into a semicolon.
  return text === bytes ? cells : cells?.map((cell) => cell.normalize());
}

// Built within `splitCells`, this text could hang Node at exit. eslint.config.js says why.
const TOO_MANY_FIELDS = `A record has over ${MOST_FIELDS} fields, the limit with this heap`;

function splitCells(text: string, separator: Separator): string[] | undefined {
  const cells: string[] = [];
  for (let start = 0; ;) {
    while (text[start] !== separator?.[0] && (text[start] === ' ' || text[start] === '\t')) start++;
    const afterQuotes = text[start] === '"' ? quotedEnd(text, start) : start;
    if (afterQuotes < 0) return undefined;
    const next = separator === undefined ? -1 : text.indexOf(separator, afterQuotes);
    const end = next < 0 ? text.length : next;
    // Where text follows the closing quote, as in `"Sly" Fox`, the quotes were part of the value.
    const isQuoted = afterQuotes > start && (afterQuotes === end || text.slice(afterQuotes, end).trim() === '');
    cells.push((isQuoted ? text.slice(start + 1, afterQuotes - 1).replace(/""/g, '"') : text.slice(start, end)).trim());
    if (next < 0) return cells;
    if (cells.length === MOST_FIELDS) throw new Error(TOO_MANY_FIELDS);
    start = next + separator!.length;
  }
}

/** The place after the quote that closes the one at `start`, or -1. */
function quotedEnd(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote < 0 ? -1 : quote + 1;
}
