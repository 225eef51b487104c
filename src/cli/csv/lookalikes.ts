// Cells that look like amounts or dates, although they do not read as such. They stay text, and the user is told if that
// gives another order than their values have.

import { asNumber } from 'alphadecimal/by';
import type { CellReader } from './readings';

/** A number and the labels around it, as in `RM 1,200.00`. A minus that follows a letter joins, and is no sign. */
const LABELLED = /^(-?)(\D{0,12}?)((?:(?<!\S)-)?\d(?:[\d.,'’\u00a0\u202f]*\d)?)(\D{0,12})$/;
/** A day, a month in digits or in any language, and a year, in a text that may go on. */
const DATE = /^\D{0,12}(\d\d?)[-/. ]+(\d\d?|\p{L}{3,12})[-/., ]+((?:19|20)\d\d)(?!\d)/u;

/** Rough readings of the cells, each of which reads them all. */
export function roughReadingsOf(cells: string[]): CellReader[] {
  const labelsOf = (cell: string): string => cell.replace(LABELLED, '$2 $4');
  const amounts = (['.', ','] as const).map((decimal): CellReader => (cell) => {
    const isAlike = LABELLED.test(cell) && labelsOf(cell) === labelsOf(cells[0]!);
    return isAlike ? asNumber(cell.replace(LABELLED, '$1$3'), { decimal }) : null;
  });
  // Months with unknown names count in the order that they first occur.
  const monthNames = [...new Set(cells.map((cell) => DATE.exec(cell)?.[2]))];
  const dates = [false, true].map((isMonthFirst): CellReader => (cell) => {
    const [, first, second = '', year] = DATE.exec(cell) ?? [];
    const numbers = [Number(first), Number(second) || 1 + monthNames.indexOf(second)];
    const [day = 0, month = 0] = isMonthFirst ? numbers.reverse() : numbers;
    return year && day <= 31 && month <= 12 ? 372 * Number(year) + 31 * month + day : null;
  });
  const fitting = (readers: CellReader[]): CellReader[] =>
    readers.filter((read) => cells.every((cell) => read(cell) !== null));
  // In `Python 3.9` and `Python 3.10` the order of text is the right one.
  const mayBeSections = cells.every((cell) => /^\d+(?:\.[1-9]\d{0,2}|\.0)?$/.test(cell.replace(LABELLED, '$1$3')));
  return [...(mayBeSections ? [] : fitting(amounts)), ...fitting(dates)];
}
