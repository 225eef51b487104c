// Tells whether two ways to read a column give different orders. If they do not, a doubt between them does not matter.

import { sort } from 'alphadecimal';
import { AMOUNT_OPTIONS } from '../cells/exact';
import type { CellReader } from './readings';

/** Gives the cells of a column once more. */
export type CellBatches = () => AsyncIterable<string[]> | string[][];

/** With more distinct cells than this, the orders are taken to differ. */
const MOST_COMPARED = 100_000;

/** With no `readOther`, the other order is that of text. */
export async function ordersDiffer(cells: CellBatches, read: CellReader, readOther?: CellReader): Promise<boolean> {
  const distinct = new Set<string>();
  for await (const batch of cells()) {
    for (const cell of batch.filter((each) => !distinct.has(each))) {
      const isRead = read(cell) !== null;
      if (readOther && isRead !== (readOther(cell) !== null)) return true;
      // A copy, since a slice would keep all the text that it came from.
      if (isRead) distinct.add(structuredClone(cell));
    }
    if (distinct.size > MOST_COMPARED) return true;
  }
  // Cells that tie in only one of the orders show in one of the two directions of the text.
  return (readOther ? [false, true] : [false]).some((descending) => {
    const asText = sort(distinct, { descending });
    const [one, other] = [read, readOther].map((by) => (by ? sort(asText, { ...AMOUNT_OPTIONS, by }) : asText));
    return one!.some((cell, n) => cell !== other![n]);
  });
}
