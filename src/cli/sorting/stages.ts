// Sorts one column at a time, so that a later one is read only for the rows that tie so far. A table can have
// thousands of columns, and reading one means splitting its record again.

import { compare, sort } from 'alphadecimal';
import { compareRows, type RowColumn, type Value } from '../cells/columns';

/** Below this many rows, a call of `sort` costs more than it saves. */
const FEW_ROWS = 50;

/** With more columns left than this, it pays to look for the next one in which the rows differ. */
const FEW_COLUMNS = 8;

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
): Entry[] {
  const pending: Range[] = [];

  function sortByLast(entries: Entry[]): Entry[] {
    const { valueOf, options } = columns.at(-1)!;
    return sort(entries, { ...options, by: (entry) => valueOf(rowOf(entry)) });
  }

  function sortFew(entries: Entry[], depth: number): Entry[] {
    const rows = entries.map((entry) => ({ entry, row: rowOf(entry) }));
    return rows.sort((a, b) => compareRows(a.row, b.row, columns, depth)).map(({ entry }) => entry);
  }

  /** Sorts by one value for each entry, and tells `noteTie` of each stretch that ties in it. */
  function sortByValues(
    entries: Entry[],
    values: Value[],
    { options, compare }: Pick<RowColumn<Row>, 'options' | 'compare'>,
    noteTie: (start: number, end: number, value: Value) => void,
  ): Entry[] {
    const places = sort(
      values.map((_, place) => place),
      { ...options, by: (place) => values[place] },
    );
    const isTie = (a: Value = null, b: Value = null): boolean => a === b || compare(a, b) === 0;
    for (let start = 0, end = 1; end < places.length; start = end++) {
      while (end < places.length && isTie(values[places[start]!], values[places[end]!])) end++;
      if (end - start > 1) noteTie(start, end, values[places[start]!]!);
    }
    return places.map((place) => entries[place]!);
  }

  function sortByOne(entries: Entry[], low: number, depth: number): Entry[] {
    const column = columns[depth]!;
    const values = entries.map((entry) => column.valueOf(rowOf(entry)));
    return sortByValues(entries, values, column, (start, end) => {
      const isStubborn = 2 * (end - start) > entries.length && columns.length - depth > FEW_COLUMNS;
      pending.push({ low: low + start, high: low + end, depth: depth + 1, isStubborn });
    });
  }

  /**
   * Passes over many columns with one reading of each row. The sooner a row differs from the middle one, the farther
   * from that one it belongs.
   */
  function sortAroundMiddle(entries: Entry[], low: number, depth: number): Entry[] {
    const middle = rowOf(entries[entries.length >> 1]!);
    const distances = entries.map((entry) => {
      const row = rowOf(entry);
      for (let n = depth; n < columns.length; n++) {
        const { valueOf, compare } = columns[n]!;
        const order = compare(valueOf(row), valueOf(middle));
        if (order) return Math.sign(order) * (columns.length - n);
      }
      return 0;
    });
    return sortByValues(entries, distances, { options: {}, compare }, (start, end, distance) => {
      const firstDifference = columns.length - Math.abs(distance as number);
      if (distance !== 0)
        pending.push({ low: low + start, high: low + end, depth: firstDifference, isStubborn: false });
    });
  }

  function sortRange(entries: Entry[], { low, depth, isStubborn }: Range): Entry[] {
    if (entries.length < FEW_ROWS) return sortFew(entries, depth);
    if (depth === columns.length - 1) return sortByLast(entries);
    return (isStubborn ? sortAroundMiddle : sortByOne)(entries, low, depth);
  }

  if (columns.length === 1) return sortByLast(all);
  const sorted = sortByOne(all, 0, 0);
  for (let range; (range = pending.pop());) {
    const { low, high } = range;
    sortRange(sorted.slice(low, high), range).forEach((entry, n) => (sorted[low + n] = entry));
  }
  return sorted;
}
