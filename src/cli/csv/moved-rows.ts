// Warns if the sort moves an odd row away from the top or the bottom of a table.

import { compareRows, type RowColumn } from '../cells/columns';
import { countMisfits, FEWEST_ADDED, isSum } from './odd-rows';
import { type CsvRecord, isBlank } from './records';
import type { Row } from './shapes';
import { blanksAtEnd, type Edge, type TableFile } from './table-file';

const cellsIn = (records: CsvRecord[]): Row[] => records.map(({ cells }) => cells);

export async function movedRowWarning(file: TableFile, edge: Edge, columns: RowColumn<Row>[]): Promise<string[]> {
  const odd = await oddRecordsAt(edge, file);
  const innermost = odd.at(-1)?.lineNumber;
  if (innermost === undefined) return [];
  const changePlaces = (a: CsvRecord, b: CsvRecord): boolean =>
    compareRows(a.cells, b.cells, columns) * (a.lineNumber - b.lineNumber) < 0;
  let isMoved = false;
  /** The records from the innermost odd one to that edge of the body. */
  const outer: CsvRecord[] = [];
  for await (const records of file.body()) {
    isMoved ||= records.some((record) => !isBlank(record.cells) && odd.some((other) => changePlaces(other, record)));
    outer.push(
      ...records.filter(({ lineNumber }) => (edge === 'header' ? lineNumber <= innermost : lineNumber >= innermost)),
    );
  }
  const { top, skipped } = file.layout;
  const bottom = [...outer, ...file.bottom];
  const [now, more] =
    edge === 'header'
      ? [top.length - skipped, top.length - skipped + outer.length]
      : [file.footerRows, bottom.length - blanksAtEnd(bottom)];
  const remedy = `Give --${edge}-rows ${more} to keep it in place, or --${edge}-rows ${now} to agree`;
  return isMoved
    ? [`line ${innermost} is sorted with the other rows, but is unlike them or is their sum. ${remedy}`]
    : [];
}

async function oddRecordsAt(edge: Edge, file: TableFile): Promise<CsvRecord[]> {
  const records = file.edges[edge];
  const [outermost, ...nearby] = records;
  const count = countMisfits(cellsIn(records));
  if (count > 0 || !outermost) return records.slice(0, count);
  async function* others(): AsyncGenerator<Row[]> {
    for await (const batch of file.body())
      yield cellsIn(batch.filter(({ lineNumber }) => lineNumber !== outermost!.lineNumber));
  }
  return (await isSum(outermost.cells, cellsIn(nearby), others, FEWEST_ADDED)) ? [outermost] : [];
}
