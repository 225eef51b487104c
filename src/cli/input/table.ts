// CSV files as input. Each is read more than once, so that nothing is written until all of them are known to be sound.

import type { Settings } from '../arguments/settings';
import { TableSurvey } from '../cells/table-survey';
import { guessEncoding } from '../encodings/decoders';
import { PLAIN_FORM } from '../encodings/forms';
import { findLayout, type Layout } from '../read/layout';
import { cellsOf, type CsvRecord, readRecords, type Separator } from '../read/records';
import type { Source } from '../read/sources';
import { type Batch, type Input, unusedSeparatorWarning } from './input';

interface Table extends Layout {
  source: Source;
}

export async function openTable(sources: Source[], settings: Settings): Promise<Input<string[]>> {
  const tables: Table[] = [];
  let separator: Separator;
  for (const source of sources) {
    const layout = await findLayout(source, settings, separator);
    tables.push({ ...layout, source });
    separator ??= layout.separator;
  }
  const [first, ...later] = tables.filter(({ firstRow }) => firstRow);
  for (const table of later) checkAlike(first!, table);

  const survey = new TableSurvey(first?.header?.cells, settings);
  const top = topOf(tables);
  let form = top[0]?.form;
  let hasSeparator = top.some(({ cells }) => cells.length > 1);
  const checkEncoding = tables.length > 1 && !settings.encoding ? createEncodingCheck() : undefined;
  for (const table of tables) {
    checkEncoding?.(table.top, table.source);
    for await (const records of recordsBelow(table, separator, settings)) {
      form ??= records[0]!.form;
      hasSeparator ||= records.some(({ cells }) => cells.length > 1);
      for (const { cells } of records) survey.see(cells);
      checkEncoding?.(records, table.source);
      checkForKeys(records, table.source, settings);
    }
    checkForKeys(table.top, table.source, settings);
  }
  const { columns, warnings } = survey.conclude();
  if (settings.separator && first && !hasSeparator) warnings.push(unusedSeparatorWarning(settings.separator));
  if (settings.flags.keys && form?.hasMark && top.length === 0) {
    warnings.push('the byte-order mark is left out, since no header stays on top to hold it');
  }

  async function* batchesOf(table: Table): AsyncGenerator<Batch> {
    if (table === tables[0] && top.length > 0) yield batchOf(top, true, settings);
    for await (const records of recordsBelow(table, separator, settings)) yield batchOf(records, false, settings);
  }
  return {
    files: tables.map((table) => ({ name: table.source.name, batches: batchesOf(table) })),
    rowOf: (bytes) => cellsOf(bytes, separator, settings.decode)!,
    columns,
    hasCostlyRows: true,
    dropsRepeats: Boolean(settings.flags.unique),
    form: () => form ?? PLAIN_FORM,
    warnings: () => warnings,
  };
}

function checkAlike(first: Table, table: Table): void {
  const differs = (what: string): Error =>
    new Error(`${table.source.name}: its ${what} differs from that of ${first.source.name}`);
  const names = ({ header }: Table): string => JSON.stringify(header?.cells.map((cell) => cell.trim()));
  if (names(table) !== names(first)) throw differs('header');
  if (table.separator && first.separator && table.separator !== first.separator) throw differs('separator');
  if (Boolean(table.firstRow?.form.utf16) !== Boolean(first.firstRow?.form.utf16)) throw differs('encoding');
}

/** Records are written as they came, so those of two encodings would make a file that is valid in neither. */
function createEncodingCheck(): (records: CsvRecord[], source: Source) => void {
  const firstSources = new Map<string, Source>();
  return (records, source) => {
    for (const { bytes, form } of records) {
      const encoding = guessEncoding(bytes) ?? (form.hasMark ? 'utf-8' : undefined);
      if (!encoding) continue;
      if (!firstSources.has(encoding)) firstSources.set(encoding, source);
      for (const [other, earlier] of firstSources) {
        if (other === encoding || earlier === source) continue;
        const problem = `its encoding differs from that of ${earlier.name}: it looks like ${encoding}, and not ${other}`;
        throw new Error(`${source.name}: ${problem}. Convert it with iconv first`);
      }
    }
  };
}

/** One header, and above it what any file has there, less what an earlier file has too. */
function topOf(tables: Table[]): CsvRecord[] {
  const above: CsvRecord[] = [];
  for (const { top, header } of tables) {
    const known = new Set(above.map(({ bytes }) => bytes));
    above.push(...top.filter((record) => record !== header && !known.has(record.bytes)));
  }
  const header = tables.find((table) => table.header)?.header;
  return header ? [...above, header] : above;
}

async function* recordsBelow(
  { source, top }: Table,
  separator: Separator,
  settings: Settings,
): AsyncGenerator<CsvRecord[]> {
  let toSkip = top.length;
  for await (const records of readRecords(source, separator, settings)) {
    toSkip -= records.splice(0, toSkip).length;
    if (records.length > 0) yield records;
  }
}

function checkForKeys(records: CsvRecord[], { name }: Source, { flags }: Settings): void {
  const broken = flags.keys && !flags['zero-terminated'] && records.find(({ bytes }) => bytes.includes('\n'));
  if (!broken) return;
  const remedy = 'Give -z to alphadecimal --keys, to sort and to cut';
  throw new Error(`${name}: the record in line ${broken.lineNumber} holds a line break. ${remedy}`);
}

function batchOf(records: CsvRecord[], isTop: boolean, { flags }: Settings): Batch {
  // With -z a NUL takes the place of the LF alone, so that tr(1) can turn it back.
  const endOf = ({ end }: CsvRecord): string => (!flags['zero-terminated'] ? end : end === '\r\n' ? '\r\0' : '\0');
  return {
    lines: records.map(({ bytes }) => bytes),
    ends: records.map(endOf),
    isTop,
    lineNumberOf: (index) => records[index]!.lineNumber,
  };
}
