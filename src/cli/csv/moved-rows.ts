// Warns if the sort moves an odd row away from the top or the bottom of a table.

import { compareRows, type RowColumn } from '../cells/columns';
import { countOddRows, isSum, mayBeSum, numbersIn } from './odd-rows';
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
  if (!isMoved) return [];
  const kept = edge === 'header' ? file.layout.top.length - file.layout.skipped : file.footerRows;
  const withOdd = edge === 'header' ? kept + outer.length : countToLastWritten([...outer, ...file.bottom]);
  const remedy = `Give --${edge}-rows ${withOdd} to keep it in place, or --${edge}-rows ${kept} to agree`;
  return [`line ${innermost} is sorted with the other rows, but is unlike them or is their sum. ${remedy}`];
}

const countToLastWritten = (records: CsvRecord[]): number => records.length - blanksAtEnd(records);

async function oddRecordsAt(edge: Edge, file: TableFile): Promise<CsvRecord[]> {
  const records = file.edges[edge];
  const [outermost, ...nearby] = records;
  const count = countOddRows(cellsIn(records), edge === 'footer');
  if (count > 0 || !outermost) return records.slice(0, count);
  async function* others(): AsyncGenerator<Row[]> {
    for await (const batch of file.body())
      yield cellsIn(batch.filter(({ lineNumber }) => lineNumber !== outermost!.lineNumber));
  }
  const candidates = numbersIn(outermost.cells).filter((number) => mayBeSum(number, cellsIn(nearby)));
  return (await isSum(candidates, others)) ? [outermost] : [];
}
