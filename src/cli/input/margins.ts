// The lines above and below the rows of a table that a program has printed, such as a ruler and a total.

import type { CommandSettings } from '../arguments/settings';
import { footerWarning, IS_TOTAL, NOTE, TAIL_SIZE } from '../csv/footer';
import { isAscii } from '../encodings/decoders';
import { readLines } from '../read/lines';
import type { Source } from '../read/sources';

export interface PrintedTable {
  /** The headers of the files, which have the same names. A later file may have none. */
  headers: string[];
  /** For each file: its rows are the lines from the index `start` up to `end`. */
  margins: { start: number; end: number }[];
  /** Gives the rows of all the files once more. */
  rows: () => AsyncGenerator<string[]>;
  /** The first of those. */
  sample: string[];
  hasBlankRows: boolean;
  isAscii: boolean;
  warnings: string[];
}

const COUNT_OF_ROWS = /^\(\d+ \p{L}+(?: \p{L}+)?\)$|^\d+ rows? (?:in set|selected)/u;

export const isBlankLine = (line: string): boolean => line.trim() === '';
const isRuler = (line: string): boolean => /^[-=+|: \t\u2500-\u257f]*$/.test(line) && /[-=\u2500-\u257f]{2}/.test(line);
const isDecoration = (line: string): boolean => isBlankLine(line) || isRuler(line);

/** Two printouts can pad the same names differently. */
export const areSameHeader = (a: string, b: string): boolean =>
  a.trim().replace(/\s+/g, ' ') === b.trim().replace(/\s+/g, ' ');

export async function readPrintedTable(sources: Source[], settings: CommandSettings): Promise<PrintedTable> {
  const table: PrintedTable = {
    headers: [],
    margins: [],
    rows,
    sample: [],
    hasBlankRows: false,
    isAscii: true,
    warnings: [],
  };
  async function* rows(): AsyncGenerator<string[]> {
    for (const [file, { start, end }] of table.margins.entries()) {
      let count = 0;
      for await (const { lines } of readLines(sources[file]!, settings)) {
        yield lines.slice(Math.max(start - count, 0), Math.max(end - count, 0)).map(settings.decode);
        count += lines.length;
      }
    }
  }
  for (const source of sources) await addMargins(source, table, settings);
  for await (const lines of rows()) {
    table.sample.push(...lines.slice(0, TAIL_SIZE - table.sample.length));
    table.hasBlankRows ||= lines.some(isBlankLine);
    table.isAscii &&= [...table.headers, ...lines].every(isAscii);
  }
  return table;
}

async function addMargins(source: Source, table: PrintedTable, settings: CommandSettings): Promise<void> {
  const head: string[] = [];
  let tail: string[] = [];
  let count = 0;
  for await (const { lines } of readLines(source, settings)) {
    head.push(...lines.slice(0, TAIL_SIZE - head.length).map(settings.decode));
    tail = [...tail, ...lines.slice(-TAIL_SIZE).map((line) => settings.decode(line).trim())].slice(-TAIL_SIZE);
    count += lines.length;
  }
  const header = head.find((line) => !isDecoration(line));
  let start = 0;
  if (header !== undefined && areSameHeader(header, table.headers[0] ?? header)) {
    if (!table.headers.includes(header)) table.headers.push(header);
    for (start = head.indexOf(header) + 1; isRuler(head[start] ?? '');) start++;
  }
  const upwards = tail.reverse().slice(0, count - start);
  const bottom = settings.footerRows ?? countBottom(upwards);
  table.margins.push({ start, end: Math.max(count - bottom, start) });
  const note = settings.footerRows === undefined && upwards.slice(0, bottom).find((line) => !isDecoration(line));
  if (note) table.warnings.push(footerWarning(JSON.stringify(note), bottom));
}

/** Takes the lines from the last one upwards. A row can read like a note too, so a note needs an empty line above it. */
function countBottom(upwards: string[]): number {
  let count = 0;
  let allAreSure = true;
  for (const [n, line] of upwards.entries()) {
    const isTotal = /\d/.test(line) && IS_TOTAL.test(/[^|\s]+/.exec(line)![0]);
    const isSure = isDecoration(line) || isTotal || COUNT_OF_ROWS.test(line);
    if (!isSure && !NOTE.test(line)) break;
    allAreSure &&= isSure;
    if (allAreSure || line === '') count = n + 1;
  }
  return count;
}
