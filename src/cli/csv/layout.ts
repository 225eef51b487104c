// Works out the separator of a file, and which of its records stay on top.

import { fieldFinder, findColumns } from '../arguments/column-names';
import type { Letters } from '../arguments/letters';
import type { CommandSettings } from '../arguments/settings';
import type { Source } from '../read/sources';
import { LONGEST_LINE } from '../system/heap';
import { findHeader, mayBeHeader, startsWithUnits } from './header';
import { cutsQuotedCells } from './quoted-cells';
import { type CsvRecord, isBlank, readRecords, type Separator, sizeOf, UnclosedQuote } from './records';
import { isComment, type Row } from './shapes';

export interface Layout {
  separator: Separator;
  /** The records that stay on top. */
  top: CsvRecord[];
  /** How many of those --header-rows does not count: 1 for a line such as `sep=;`. */
  skipped: number;
  header: CsvRecord | undefined;
  /** The header, or with --no-header the first record that is not blank. */
  firstRow: CsvRecord | undefined;
  /** Whether the header holds the names that --by gives. */
  holdsNames: boolean;
  /** If a row was taken for units: the N of --header-rows that would keep it on top. */
  rowsWithUnits?: number;
}

const SEPARATORS = [',', ';', '\t', '|'];
const SEP_LINE = /^"?sep=(.)"?\1*$/i;

/** How many records are searched for the header and for cut quoted cells. Fewer are if they are huge. */
const HEAD_SIZE = 1000;
/** A separator fits if it agrees nearly as well as the best. */
const NEARLY = 0.9;

/** `earlier` is the separator of an earlier file, which settles a tie. */
export async function findLayout(source: Source, settings: CommandSettings, earlier: Separator): Promise<Layout> {
  const readLayout = async (separator: Separator): Promise<Layout> =>
    layoutWith(separator, await readHead(separator, source, settings), settings);

  if (settings.separator !== undefined) return readLayout(settings.separator);
  const oneColumn = await readLayout(undefined);
  const stated = statedSeparator(oneColumn.top[0]);
  if (stated !== undefined) return readLayout(stated);

  const heads = await Promise.all(SEPARATORS.map((separator) => readHead(separator, source, settings)));
  const all = SEPARATORS.map((separator, n) => layoutWith(separator, heads[n]!, settings));
  const named = [...all, oneColumn].filter((layout) => layout.holdsNames);
  const splitting = (named.length > 0 ? named : all).filter(({ firstRow }) => firstRow && firstRow.cells.length > 1);
  if (splitting.length <= 1) return splitting[0] ?? oneColumn;

  const keepingCellsWhole = splitting.filter(
    (layout) => !cutsQuotedCells(layout.separator!, heads[all.indexOf(layout)]!, SEPARATORS),
  );
  if (keepingCellsWhole.length === 1) return keepingCellsWhole[0]!;
  return bestFitting(keepingCellsWhole.length > 0 ? keepingCellsWhole : splitting, source, settings, earlier);
}

/** Chooses among separators that all split the header, by reading the whole file with each. */
async function bestFitting(
  splitting: Layout[],
  source: Source,
  settings: CommandSettings,
  earlier: Separator,
): Promise<Layout> {
  const agreements = await Promise.all(splitting.map((layout) => agreement(layout, source, settings)));
  const fitting = splitting.filter((_, n) => agreements[n]! >= NEARLY * Math.max(...agreements));
  const widest = fitting.find((layout) => fitting.every((other) => other === layout || isClearlyWider(layout, other)));
  if (widest) return widest;
  const best = splitting.filter((_, n) => agreements[n] === Math.max(...agreements));
  const chosen = best.length === 1 ? best[0] : best.find(({ separator }) => separator === earlier);
  if (chosen) return chosen;
  const shown = best.map(({ separator }) => JSON.stringify(separator)).join(' or ');
  throw new Error(`${source.name}: the separator could be ${shown}. Choose one with -t`);
}

function isClearlyWider(layout: Layout, other: Layout): boolean {
  const [width, otherWidth] = [layout.firstRow!.cells.length, other.firstRow!.cells.length];
  return width >= Math.max(otherWidth + 2, 1.5 * otherWidth);
}

function statedSeparator(record: CsvRecord | undefined): Separator {
  return record && SEP_LINE.exec(record.bytes)?.[1];
}

function layoutWith(separator: Separator, head: CsvRecord[], { headerRows, flags, letters }: CommandSettings): Layout {
  const start = statedSeparator(head[0]) === undefined ? 0 : 1;
  const rows = head.slice(start).map(({ cells }) => cells);
  if (headerRows === 0) {
    const firstRow = head.slice(start).find(({ cells }) => !isBlank(cells));
    return { separator, top: head.slice(0, start), skipped: start, header: undefined, firstRow, holdsNames: false };
  }
  const likeliest = Math.min(findHeader(rows), (headerRows ?? Infinity) - 1);
  const isNamed = (row: Row, n: number): boolean =>
    holdsNames(row, flags.by!, letters) && (headerRows ? n < headerRows : mayBeHeader(rows, n, likeliest));
  const named = flags.by ? rows.findIndex(isNamed) : -1;
  const index = named >= 0 ? named : likeliest;
  const header = index >= 0 ? head[start + index] : undefined;
  const rowsWithUnits = headerRows === undefined && startsWithUnits(rows.slice(index + 1)) ? index + 2 : undefined;
  const top = head.slice(0, start + (headerRows ?? rowsWithUnits ?? index + 1));
  return { separator, top, skipped: start, header, firstRow: header, holdsNames: named >= 0, rowsWithUnits };
}

const holdsNames = (row: Row, lists: string[], letters: Letters): boolean =>
  !isBlank(row) && lists.every((list) => findColumns(list, fieldFinder(row), letters));

async function readHead(separator: Separator, source: Source, settings: CommandSettings): Promise<CsvRecord[]> {
  const least = (settings.headerRows ?? 0) + 1;
  const head: CsvRecord[] = [];
  let size = 0;
  for await (const records of readableRecords(source, separator, settings)) {
    for (const record of records) {
      head.push(record);
      size += sizeOf(record);
      if (head.length > least && (head.length >= HEAD_SIZE || size > LONGEST_LINE)) return head;
    }
  }
  return head;
}

/** The share of the records that have as many fields as the header, less empty ones and the comments above it. */
async function agreement({ separator, firstRow }: Layout, source: Source, settings: CommandSettings): Promise<number> {
  let count = 0;
  let agreeing = 0;
  for await (const records of readableRecords(source, separator, settings)) {
    for (const { cells, lineNumber } of records) {
      if (isBlank(cells) || (lineNumber < firstRow!.lineNumber && isComment(cells))) continue;
      count++;
      if (cells.length === firstRow!.cells.length) agreeing++;
    }
  }
  return agreeing / count;
}

/** A quote may be left open only because the separator is the wrong one. If it is the right one, that shows later. */
async function* readableRecords(
  source: Source,
  separator: Separator,
  settings: CommandSettings,
): AsyncGenerator<CsvRecord[]> {
  try {
    yield* readRecords(source, separator, settings);
  } catch (error) {
    if (!(error instanceof UnclosedQuote)) throw error;
  }
}
