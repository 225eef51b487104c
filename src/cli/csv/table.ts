// CSV files as input. Each is read more than once, so that nothing is written until all of them are known to be sound.

import type { CommandSettings } from '../arguments/settings';
import { guessEncoding } from '../encodings/decoders';
import { PLAIN_FORM } from '../encodings/forms';
import { type Batch, type Input, type Place, unusedSeparatorWarning } from '../input/input';
import type { Source } from '../read/sources';
import { footerWarning } from './footer';
import { looksLikeData } from './header';
import { findLayout, type Layout } from './layout';
import { MalformedSigns } from './malformed';
import { movedRowWarning } from './moved-rows';
import { cellsOf, type CsvRecord, isBlank, type Separator } from './records';
import { TableFile } from './table-file';
import { TableSurvey } from './table-survey';

export async function openTable(sources: Source[], settings: CommandSettings): Promise<Input<string[]>> {
  const { files, separator } = await openFiles(sources, settings);
  const [first, ...later] = files.filter(({ layout }) => layout.firstRow);
  for (const file of later) checkAlike(first!, file);

  const survey = new TableSurvey(first?.layout.header, settings);
  const top = topOf(files);
  const warnings: string[] = [];
  const warnOf = ({ source }: TableFile, own: string[]): number =>
    warnings.push(...own.map((warning) => (files.length > 1 ? `${source.name}: ${warning}` : warning)));
  let form = top[0]?.form;
  let hasSeparator = false;
  const checkEncoding = files.length > 1 && !settings.encoding ? createEncodingCheck() : undefined;
  function check(records: CsvRecord[], source: Source): void {
    form ??= records[0]?.form;
    hasSeparator ||= records.some(({ cells }) => cells.length > 1);
    checkEncoding?.(records, source);
    checkForKeys(records, source, settings);
  }

  for (const file of files) {
    const malformed = new MalformedSigns(file.layout.header, separator);
    check(file.layout.top, file.source);
    await file.survey((records) => {
      check(records, file.source);
      for (const record of records) {
        survey.see(record.cells);
        malformed.see(record);
      }
    });
    check(file.bottom, file.source);
    warnOf(file, [...layoutWarnings(file, settings), ...malformed.warnings()]);
  }

  async function* allRows(): AsyncGenerator<string[][]> {
    for (const file of files) yield* file.rows();
  }
  const { columns, restOf, warnings: ofColumns } = await survey.conclude(allRows, separator === ',');
  const guessedEdges = (['header', 'footer'] as const).filter((edge) => settings[`${edge}Rows`] === undefined);
  for (const file of files) for (const edge of guessedEdges) warnOf(file, await movedRowWarning(file, edge, columns));
  warnings.push(...ofColumns);
  if (settings.separator && first && !hasSeparator) warnings.push(unusedSeparatorWarning(settings));
  if (settings.flags.keys && form?.hasBom && top.length === 0) {
    warnings.push('the byte-order mark is left out, since no header stays on top to hold it');
  }

  async function* batchesOf(file: TableFile): AsyncGenerator<Batch> {
    if (file === files[0] && top.length > 0) yield batchOf(top, 'top', file, settings);
    for await (const records of file.body({ splits: false })) yield batchOf(records, 'body', file, settings);
    if (file.bottom.length > 0) yield batchOf(file.bottom, 'bottom', file, settings);
  }
  return {
    files: files.map((file) => ({ name: file.source.name, batches: batchesOf(file) })),
    rowOf: (bytes) => cellsOf(bytes, separator, settings.decode)!,
    columns,
    restOf,
    hasCostlyRows: true,
    dropsRepeats: Boolean(settings.flags.unique),
    form: () => form ?? PLAIN_FORM,
    warnings: () => warnings,
  };
}

async function openFiles(
  sources: Source[],
  settings: CommandSettings,
): Promise<{ files: TableFile[]; separator: Separator }> {
  const found: { source: Source; layout: Layout }[] = [];
  let separator: Separator;
  for (const source of sources) {
    const layout = await findLayout(source, settings, separator);
    found.push({ source, layout });
    separator ??= layout.separator;
  }
  return { files: found.map(({ source, layout }) => new TableFile(source, layout, separator, settings)), separator };
}

function layoutWarnings(
  { layout: { rowsWithUnits, top, header }, bottom, footerRows, edges }: TableFile,
  settings: CommandSettings,
): string[] {
  const warnings: string[] = [];
  const isHeaderGuessed = settings.headerRows === undefined && !settings.flags.header && !settings.flags.by;
  const below = edges.header.map(({ cells }) => cells);
  if (header && isHeaderGuessed && looksLikeData(header.cells, below)) {
    const remedy = 'Give --no-header to sort it, or --header to agree';
    warnings.push(`line ${header.lineNumber} stays on top as the header, but looks like the rows below it. ${remedy}`);
  }
  if (rowsWithUnits) {
    const remedy = `Give --header-rows ${rowsWithUnits} to agree, or --header-rows ${rowsWithUnits - 1} to sort it`;
    warnings.push(`line ${top.at(-1)!.lineNumber} looks like a row of units, and stays on top. ${remedy}`);
  }
  if (footerRows > 0 && settings.footerRows === undefined) {
    const { lineNumber } = bottom.find(({ cells }) => !isBlank(cells))!;
    warnings.push(footerWarning(`what starts in line ${lineNumber}`, footerRows));
  }
  return warnings;
}

function checkAlike(first: TableFile, file: TableFile): void {
  const differs = (what: string): Error =>
    new Error(`${file.source.name}: its ${what} differs from that of ${first.source.name}`);
  const [one, other] = [first.layout, file.layout];
  if (JSON.stringify(one.header?.cells) !== JSON.stringify(other.header?.cells)) throw differs('header');
  if (one.separator && other.separator && one.separator !== other.separator) throw differs('separator');
  if (Boolean(one.firstRow?.form.utf16) !== Boolean(other.firstRow?.form.utf16)) throw differs('encoding');
}

/** Records are written as they came, so those of two encodings would make a file that is valid in neither. */
function createEncodingCheck(): (records: CsvRecord[], source: Source) => void {
  const firstSources = new Map<string, Source>();
  return (records, source) => {
    for (const { bytes, form } of records) {
      const encoding = guessEncoding(bytes) ?? (form.hasBom ? 'utf-8' : undefined);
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

/** One header, and above and below it what any file has there, less what an earlier file has too. */
function topOf(files: TableFile[]): CsvRecord[] {
  const above: CsvRecord[] = [];
  const below: CsvRecord[] = [];
  function addNew(records: CsvRecord[], earlier: CsvRecord[]): void {
    const known = new Set(earlier.map(({ bytes }) => bytes));
    for (const record of records) if (!known.has(record.bytes)) earlier.push(record);
  }
  for (const { top, header } of files.map(({ layout }) => layout)) {
    const place = header ? top.indexOf(header) : top.length;
    addNew(top.slice(0, place), above);
    addNew(top.slice(place + 1), below);
  }
  const header = files.find(({ layout }) => layout.header)?.layout.header;
  return header ? [...above, header, ...below] : above;
}

function checkForKeys(records: CsvRecord[], { name }: Source, { flags }: CommandSettings): void {
  const broken = flags.keys && !flags['zero-terminated'] && records.find(({ bytes }) => bytes.includes('\n'));
  if (!broken) return;
  const remedy = 'Give -z to alphadecimal --keys, to sort and to cut';
  throw new Error(`${name}: the record in line ${broken.lineNumber} holds a line break. ${remedy}`);
}

function batchOf(records: CsvRecord[], place: Place, { layout }: TableFile, { flags }: CommandSettings): Batch {
  const first = layout.top[0] ?? layout.firstRow;
  // With -z a NUL takes the place of the LF alone, so that tr(1) can turn it back.
  const endOf = ({ end }: CsvRecord): string =>
    !flags['zero-terminated'] || !end ? end : end === '\r\n' ? '\r\0' : '\0';
  return {
    lines: records.map(({ bytes }) => bytes),
    ends: records.map(endOf),
    place,
    firstEnd: first && endOf(first),
    lineNumberOf: (index) => records[index]!.lineNumber,
  };
}
