// Sorts one column at a time, so that a later one is read only for the rows that tie so far. A table can have
// thousands of columns, and reading one means splitting its record again.

import { sort } from 'alphadecimal';
import { compareRows, type RowColumn, type Value } from '../cells/columns';

/** Below this many rows, a call of `sort` costs more than it saves. */
const FEW_ROWS = 50;
const MOST_CELLS_HELD = 100_000;
/** A sort with the comparator makes each row at most about this many times. */
const ROWS_MADE_BY_COMPARING = 40;

/** Entries that tie in all the columns before `depth`. */
interface Range {
  low: number;
  high: number;
  depth: number;
  /** Whether the last column left most of its rows tied, as the next ones may well do too. */
  isStubborn: boolean;
}

export function sortInStages<Entry, Row>(
  all: Entry[],
  rowOf: (entry: Entry) => Row,
  columns: RowColumn<Row>[],
  mostRowsHeld = MOST_CELLS_HELD / columns.length,
): Entry[] {
  const pending: Range[] = [];

  /** Notes each stretch that ties in the column, if another column follows. */
  function sortByOne(entries: Entry[], low: number, depth: number): Entry[] {
    const { valueOf, options, compare } = columns[depth]!;
    const values = entries.map((entry) => valueOf(rowOf(entry)));
    const indexes = values.map((_, place) => place);
    const places = sort(indexes, { ...options, by: (place) => values[place] });
    // With their tie-breaks, only identical values are equal.
    const isTie = (a?: Value, b?: Value): boolean => a === b || (options.tieBreak === false && compare(a, b) === 0);
    for (let start = 0, end = 1; end < places.length && depth < columns.length - 1; start = end++) {
      while (end < places.length && isTie(values[places[start]!], values[places[end]!])) end++;
      const isStubborn = 2 * (end - start) > entries.length;
      if (end - start > 1) pending.push({ low: low + start, high: low + end, depth: depth + 1, isStubborn });
    }
    return places.map((place) => entries[place]!);
  }

  function sortRange(entries: Entry[], { low, depth, isStubborn }: Range): Entry[] {
    const isHopeless = isStubborn && columns.length - depth > ROWS_MADE_BY_COMPARING;
    if (entries.length >= Math.max(FEW_ROWS, mostRowsHeld)) {
      if (!isHopeless) return sortByOne(entries, low, depth);
      return entries.sort((a, b) => compareRows(rowOf(a), rowOf(b), columns, depth));
    }
    // A range that is short enough holds on to its rows, so that each is made only once more.
    let rows = entries.map((entry) => ({ entry, row: rowOf(entry) }));
    if (rows.length < FEW_ROWS) rows.sort((a, b) => compareRows(a.row, b.row, columns, depth));
    else rows = sortInStages(rows, ({ row }) => row, columns.slice(depth), 0);
    return rows.map(({ entry }) => entry);
  }

  const sorted = sortByOne(all, 0, 0);
  for (let range; (range = pending.pop());) {
    const { low, high } = range;
    sortRange(sorted.slice(low, high), range).forEach((entry, n) => (sorted[low + n] = entry));
  }
  return sorted;
}
