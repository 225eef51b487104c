// Sorts one column at a time, so that a later one is read only for the rows that tie so far. A table can have
// thousands of columns, and reading one means splitting its record again.

import { sort } from 'alphadecimal';
import { type RowColumn, compareRows, type Value } from '../cells/columns';

/** Below this many rows, a call of `sort` costs more than it saves. */
const FEW_ROWS = 50;

export function sortInStages<Entry, Row>(
  all: Entry[],
  rowOf: (entry: Entry) => Row,
  columns: RowColumn<Row>[],
): Entry[] {
  function sortByLast(entries: Entry[]): Entry[] {
    const { valueOf, options } = columns.at(-1)!;
    return sort(entries, { ...options, by: (entry) => valueOf(rowOf(entry)) });
  }

  function sortFew(entries: Entry[], depth: number): Entry[] {
    const rows = entries.map((entry) => ({ entry, row: rowOf(entry) }));
    return rows.sort((a, b) => compareRows(a.row, b.row, columns, depth)).map(({ entry }) => entry);
  }

  /** The entries are those from `low` on. The ranges that tie are noted for the next stage. */
  function sortByOne(entries: Entry[], low: number, depth: number): Entry[] {
    const { valueOf, options, compare } = columns[depth]!;
    const values = entries.map((entry) => valueOf(rowOf(entry)));
    const places = sort(
      values.map((_, place) => place),
      { ...options, by: (place) => values[place] },
    );
    const isTie = (a: Value = null, b: Value = null): boolean => a === b || compare(a, b) === 0;
    for (let start = 0, end = 1; end < places.length; start = end++) {
      while (end < places.length && isTie(values[places[start]!], values[places[end]!])) end++;
      if (end - start > 1) pending.push({ low: low + start, high: low + end, depth: depth + 1 });
    }
    return places.map((place) => entries[place]!);
  }

  if (columns.length === 1) return sortByLast(all);
  const pending: { low: number; high: number; depth: number }[] = [];
  const sorted = sortByOne(all, 0, 0);
  for (let next; (next = pending.pop());) {
    const { low, high, depth } = next;
    const tied = sorted.slice(low, high);
    const isLast = depth === columns.length - 1;
    const range =
      tied.length < FEW_ROWS ? sortFew(tied, depth) : isLast ? sortByLast(tied) : sortByOne(tied, low, depth);
    range.forEach((entry, n) => (sorted[low + n] = entry));
  }
  return sorted;
}
