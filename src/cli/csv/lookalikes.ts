// Cells that look like amounts or dates, although they do not read as such. They stay text, and the user is told if
// that gives another order than their values have.

import { asBytes } from '../../by/bytes';
import { asDate } from '../../by/date';
import { DATE_WORDS } from '../../by/date-text';
import { asNumber } from '../../by/number';
import type { CellReader } from './readings';

/** A number and the labels around it, as in `RM 1,200.00`. A minus that follows a letter joins, and is no sign. */
const LABELLED = /^(-?)(\D{0,12}?)((?:(?<!\S)-)?\d(?:[\d.,'’\u00a0\u202f]*\d)?)(\D{0,12})$/;
/** A day, a month in digits or in any language, and a year, in a text that may go on. */
const DATE = /^\D{0,12}(\d\d?)[-/. ]+(\d\d?|\p{L}{3,12})[-/., ]+((?:19|20)\d\d)(?!\d)/u;

interface RoughReading {
  read: CellReader;
  /** What the cells look like, and what the user can do about it. */
  looksLike: string;
}

const sizeIn: CellReader = (cell) => asBytes(cell) ?? asBytes(cell, { decimal: ',' });

export const areSizes = (cells: string[]): boolean =>
  cells.every((cell) => sizeIn(cell) !== null) && cells.some((cell) => /[a-z]$/i.test(cell));

/** The rough readings that fit the cells. */
export function roughReadingsOf(cells: string[]): RoughReading[] {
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
  const fitting = (readers: CellReader[], looksLike: string, share = 1): RoughReading[] =>
    readers
      .filter((read) => cells.filter((cell) => read(cell) !== null).length >= share * cells.length)
      .map((read) => ({ read, looksLike }));
  // In `Python 3.9` and `Python 3.10` the order of text is the right one.
  const mayBeSections = cells.every((cell) => /^\d+(?:\.[1-9]\d{0,2}|\.0)?$/.test(cell.replace(LABELLED, '$1$3')));
  const unread = 'amounts or dates, but do not read';
  return [
    ...fitting(areSizes(cells) ? [sizeIn] : [], 'sizes, which sort by value with :h'),
    ...fitting([yearFirstDateIn], 'dates, which sort by date with --dates ymd'),
    ...fitting(mayBeSections ? [] : amounts, unread),
    ...fitting(dates, unread),
    ...fitting([namedDateIn], unread, 0.5),
  ];
}

const yearFirstDateIn: CellReader = (cell) =>
  /^\d\d([-/])\d\d\1\d\d(?!\d)/.test(cell) ? (asDate(cell, { order: 'ymd' })?.getTime() ?? null) : null;

/** For a text with a number in it that starts with the English name of a month or a weekday. */
function namedDateIn(cell: string): number | null {
  const words =
    cell
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.map((word) => DATE_WORDS.get(word)) ?? [];
  const [first] = words;
  if (!/^\p{L}.*\d/u.test(cell) || (first?.type !== 'month' && first?.type !== 'weekday')) return null;
  const month = words.find((word) => word?.type === 'month')?.value;
  const year = /\b(?:19|20)\d\d\b/.exec(cell)?.[0] ?? 0;
  const day = /(?<![\d:])\d\d?(?![\d:])/.exec(cell)?.[0] ?? 0;
  return 372 * Number(year) + (month === undefined ? first.value : 31 * month + Number(day));
}
