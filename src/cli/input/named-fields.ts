// --by without --csv: the fields of plain lines, by the names in their first line. The lines are read ahead for it.

import { fieldFinder, findColumns, type NamedColumn, noSuchColumn } from '../arguments/column-names';
import type { FieldRange } from '../arguments/field-ranges';
import type { CommandSettings } from '../arguments/settings';
import { AlignedColumn, spanFinder } from '../cells/aligned';
import { isLeftOpen } from '../cells/columns';
import { ColumnSurvey, type ColumnVerdict } from '../csv/column-survey';
import { isMissing } from '../csv/shapes';
import { composed } from '../encodings/decoders';
import { readLines } from '../read/lines';
import type { Source } from '../read/sources';

/** A part of each line to compare. If it has no letters, the verdict says what its cells turned out to hold. */
export interface Field extends Pick<FieldRange, 'letters' | 'typed'>, ColumnVerdict {
  pick: (line: string) => string;
}

type Texts = () => AsyncGenerator<string[]>;

/** The fields that one value of --by names. */
export async function findNamedFields(list: string, sources: Source[], settings: CommandSettings): Promise<Field[]> {
  let header = '';
  async function* body(): AsyncGenerator<string[]> {
    let isFirst = true;
    for (const source of sources) {
      for await (const { lines } of readLines(source, settings)) {
        const texts = lines.map((line) => composed(settings.decode(line), line));
        if (isFirst) header = texts.shift()!;
        isFirst = false;
        yield texts;
      }
    }
  }
  const start = body();
  const isEmpty = (await start.next()).done;
  await start.return(undefined);
  if (isEmpty) return [];

  const separator = settings.separator ?? (header.includes('\t') ? '\t' : undefined);
  const columns = separator ? separatedColumns(list, header, separator) : await alignedColumns(list, header, body);
  const fields: Field[] = [];
  for (const { place: pick, ...own } of columns) {
    const isOpen = isLeftOpen(own.letters ?? settings.letters, settings);
    fields.push({ ...own, pick, ...(isOpen && (await surveyCells(pick, pick(header), body, settings))) });
  }
  return fields;
}

function separatedColumns(list: string, header: string, separator: string): NamedColumn<Field['pick']>[] {
  const cellsOf = (line: string): string[] => line.split(separator).map((cell) => cell.trim());
  const columns = findColumns(list, fieldFinder(cellsOf(header)));
  if (!columns) throw noSuchColumn(list, cellsOf(header));
  return columns.map(({ place, ...own }) => ({ ...own, place: (line) => cellsOf(line)[place - 1] ?? '' }));
}

async function alignedColumns(list: string, header: string, body: Texts): Promise<NamedColumn<Field['pick']>[]> {
  const named = findColumns(list, spanFinder(header));
  if (!named) throw noSuchColumn(list, header.trim().split(/ +/), /[,;]/.test(header) ? '. For CSV, add --csv' : '');
  const columns = named.map(({ place }) => new AlignedColumn(header, place));
  for await (const lines of body()) for (const line of lines) for (const column of columns) column.see(line);
  return named.map(({ place, ...own }, n) => {
    const pick = columns[n]!.conclude();
    if (pick) return { ...own, place: pick };
    const name = JSON.stringify(header.slice(place.start, place.end));
    throw new Error(`--by cannot tell the column ${name} from its neighbours in every line. Pick a field with -k`);
  });
}

async function surveyCells(pick: Field['pick'], name: string, body: Texts, settings: CommandSettings) {
  const survey = new ColumnSurvey(`column ${JSON.stringify(name)}`, undefined, settings);
  for await (const lines of body()) for (const line of lines) survey.see(pick(line));
  async function* filledCells(): AsyncGenerator<string[]> {
    for await (const lines of body()) yield lines.map(pick).filter((cell) => !isMissing(cell));
  }
  return survey.conclude(filledCells, true);
}
