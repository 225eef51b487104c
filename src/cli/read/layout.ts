// Works out the separator of a file, and which of its records stay on top.

import type { Settings } from '../arguments/settings';
import { LONGEST_LINE } from '../system/heap';
import { findHeader, findNamedHeader } from './header';
import { type CsvRecord, isBlank, readRecords, type Separator, UnclosedQuote } from './records';
import type { Source } from './sources';

export interface Layout {
  separator: Separator;
  /** The records that stay on top. The header is the last of them. */
  top: CsvRecord[];
  header: CsvRecord | undefined;
  /** The header, or with --no-header the first record that is not blank. */
  firstRow: CsvRecord | undefined;
  /** Whether the header holds the names that --by gives. */
  holdsNames: boolean;
}

const SEPARATORS = [',', ';', '\t', '|'];
const SEP_LINE = /^"?sep=(.)"?\1*$/i;

/** How many records are searched for the header. */
const HEAD_SIZE = 1000;
/** What a field takes on the heap. Fewer records are searched if they are huge. */
const FIELD_SIZE = 32;

/** `earlier` is the separator of an earlier file, which settles a tie. */
export async function findLayout(source: Source, settings: Settings, earlier: Separator): Promise<Layout> {
  const oneColumn = await layoutWith(undefined, source, settings);
  const given = settings.separator ?? statedSeparator(oneColumn.top[0]);
  if (given !== undefined) return layoutWith(given, source, settings);

  const all = await Promise.all(SEPARATORS.map((separator) => layoutWith(separator, source, settings)));
  const named = [...all, oneColumn].filter(({ holdsNames }) => holdsNames);
  const splitting = (named.length > 0 ? named : all).filter(({ firstRow }) => firstRow && firstRow.cells.length > 1);
  if (splitting.length <= 1) return splitting[0] ?? oneColumn;

  const agreements = await Promise.all(splitting.map((layout) => agreement(layout, source, settings)));
  const best = splitting.filter((_, n) => agreements[n] === Math.max(...agreements));
  const chosen = best.length === 1 ? best[0] : best.find(({ separator }) => separator === earlier);
  if (chosen) return chosen;
  const shown = best.map(({ separator }) => JSON.stringify(separator)).join(' or ');
  throw new Error(`${source.name}: the separator could be ${shown}. Choose one with -t`);
}

function statedSeparator(record: CsvRecord | undefined): Separator {
  return record && SEP_LINE.exec(record.bytes)?.[1];
}

async function layoutWith(separator: Separator, source: Source, settings: Settings): Promise<Layout> {
  const head: CsvRecord[] = [];
  let size = 0;
  for await (const records of readableRecords(source, separator, settings)) {
    head.push(...records.slice(0, HEAD_SIZE - head.length));
    for (const { bytes, cells } of records) size += bytes.length + FIELD_SIZE * cells.length;
    if (head.length === HEAD_SIZE || size > LONGEST_LINE) break;
  }
  const start = statedSeparator(head[0]) === undefined ? 0 : 1;
  const rows = head.slice(start).map(({ cells }) => cells);
  if (settings.flags['no-header']) {
    const firstRow = head.slice(start).find(({ cells }) => !isBlank(cells));
    return { separator, top: head.slice(0, start), header: undefined, firstRow, holdsNames: false };
  }
  const named = settings.flags.by ? findNamedHeader(rows, settings.flags.by) : -1;
  const index = named >= 0 ? named : findHeader(rows);
  const header = index >= 0 ? head[start + index] : undefined;
  return { separator, top: head.slice(0, start + index + 1), header, firstRow: header, holdsNames: named >= 0 };
}

/** The share of the records that are not blank that have as many fields as the header. */
async function agreement({ separator, firstRow }: Layout, source: Source, settings: Settings): Promise<number> {
  let count = 0;
  let agreeing = 0;
  for await (const records of readableRecords(source, separator, settings)) {
    for (const { cells } of records) {
      if (isBlank(cells)) continue;
      count++;
      if (cells.length === firstRow?.cells.length) agreeing++;
    }
  }
  return agreeing / count;
}

/** A quote may be left open only because the separator is the wrong one. If it is the right one, that shows later. */
async function* readableRecords(source: Source, separator: Separator, settings: Settings): AsyncGenerator<CsvRecord[]> {
  try {
    yield* readRecords(source, separator, settings);
  } catch (error) {
    if (!(error instanceof UnclosedQuote)) throw error;
  }
}
