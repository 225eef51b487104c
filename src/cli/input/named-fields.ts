// --by without --csv: the fields of plain lines, by the names in their header. The lines are read ahead for it.

import { fieldFinder, findColumns, noSuchColumn } from '../arguments/column-names';
import type { FieldRange } from '../arguments/field-ranges';
import type { CommandSettings } from '../arguments/settings';
import { createCellReader, type Measure, type Name, nameFinder, WORD, wordsIn } from '../cells/aligned';
import { isLeftOpen } from '../cells/columns';
import { ColumnSurvey, type ColumnVerdict } from '../csv/column-survey';
import { isBlankLine, type PrintedTable } from './margins';

/** A part of each line to compare. If its cells were surveyed, the verdict says what they turned out to hold. */
export interface Field extends Pick<FieldRange, 'letters' | 'typed'> {
  pick: Picker;
  verdict?: ColumnVerdict;
}

/** Takes a line whose accents are as they were written, since that is what its padding fits. */
type Picker = (line: string) => string;

/** The fields that one value of --by names. */
export async function findNamedFields(list: string, table: PrintedTable, settings: CommandSettings): Promise<Field[]> {
  const [header] = table.headers;
  if (header === undefined) return [];
  const separator = settings.separator ?? /\t|(?<= )[|\u2502](?= )/.exec(header)?.[0];
  const cellsOf = (line: string): string[] => line.split(separator ?? / +/).map((cell) => cell.trim().normalize());
  const find: (name: string) => number | Name | undefined = separator
    ? fieldFinder(cellsOf(header))
    : nameFinder(header);
  const columns = findColumns(list, find, settings.letters);
  const remedy = !separator && /[,;]/.test(header) ? '. For CSV, add --csv' : '';
  if (!columns) throw noSuchColumn(list, cellsOf(header).filter(Boolean), remedy);

  const fields: Field[] = [];
  for (const { place, ...own } of columns) {
    const pick: Picker =
      typeof place === 'number' ? (line) => cellsOf(line)[place - 1] ?? '' : await aligned(place, table);
    const letters = own.letters ?? settings.letters;
    // The letters of sort(1) read the start of a cell, as they do with -k.
    const letter = ['D', 'T'].find((each) => each === letters.reading);
    const survey = (letter ?? isLeftOpen(letters, settings)) && new ColumnSurvey(pick(header), letter, settings);
    async function* cells(): AsyncGenerator<string[]> {
      for await (const lines of table.rows()) yield lines.map(pick);
    }
    if (survey) for await (const batch of cells()) for (const cell of batch) survey.see(cell);
    fields.push({ ...own, pick, ...(survey && { verdict: await survey.conclude(cells, true) }) });
  }
  return fields;
}

/** Programs pad by what a terminal shows, by code points, by UTF-16 units or by bytes. */
async function loadMeasures(): Promise<Measure[]> {
  const { default: stringWidth } = await import('string-width');
  return [stringWidth, (text) => [...text].length, (text) => text.length, (text) => Buffer.byteLength(text)];
}

/** Each line is read by the header and the measure that it fits best, or else that most lines do. All the rows decide whether that can be trusted. */
async function aligned(name: Name, { headers, rows, sample, isAscii }: PrintedTable): Promise<Picker> {
  const header = headers[0]!;
  const measures = isAscii ? [(text: string) => text.length] : await loadMeasures();
  const readers = headers.flatMap((each) => measures.map((measure) => createCellReader(each, name, sample, measure)));
  const fitOf = (reader: (typeof readers)[0]): number => sample.reduce((sum, line) => sum + reader(line).fit, 0);
  readers.sort((a, b) => fitOf(b) - fitOf(a));
  const read = (line: string) => readers.map((reader) => reader(line)).reduce((a, b) => (b.fit > a.fit ? b : a));
  const width = wordsIn(header).length;
  let [allHaveAllWords, allAreInPlace, someIsInPlace] = [name.first === name.last, true, false];
  for await (const lines of rows()) {
    allHaveAllWords &&= lines.every((line) => isBlankLine(line) || wordsIn(line).length === width);
    allAreInPlace &&= lines.every((line) => read(line).isInPlace);
    someIsInPlace ||= lines.map(read).some(({ cell, isInPlace }) => isInPlace && cell !== '');
  }
  const isPadded = /^ |\s\s/.test(header);
  const byCount: Picker = (line) => line.match(WORD)?.[name.first]?.normalize() ?? '';
  if (allHaveAllWords && !(isPadded && allAreInPlace)) return byCount;
  if (allAreInPlace || (isPadded && someIsInPlace)) return (line) => read(line).cell.normalize();
  const shown = JSON.stringify(read(header).cell);
  throw new Error(`--by cannot tell the column ${shown} from its neighbours in every line. Pick a field with -k`);
}
