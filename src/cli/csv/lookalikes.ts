// Cells that look like dates, although they do not read as such. They stay text, and the user is told if that gives
// another order than their values have.

import { asDate } from '../../by/date';
import { DATE_WORDS } from '../../by/date-text';
import type { CellReader } from './readings';

/** A day, a month in digits or in any language, and a year, in a text that may go on. */
const DATE = /^\D{0,12}(\d\d?)[-/. ]+(\d\d?|\p{L}{3,12})[-/., ]+((?:19|20)\d\d)(?!\d)/u;

/** The rough readings that fit the cells. */
export function roughDateReadings(cells: string[]): { read: CellReader; remedy: string }[] {
  // Months with unknown names count in the order that they first occur.
  const monthNames = [...new Set(cells.map((cell) => DATE.exec(cell)?.[2]))];
  const dates = [false, true].map((isMonthFirst): CellReader => (cell) => {
    const [, first, second = '', year] = DATE.exec(cell) ?? [];
    const numbers = [Number(first), Number(second) || 1 + monthNames.indexOf(second)];
    const [day = 0, month = 0] = isMonthFirst ? numbers.reverse() : numbers;
    return year && day <= 31 && month <= 12 ? 372 * Number(year) + 31 * month + day : null;
  });
  const unread = 'but do not read. For another language, give --locale';
  return [
    { read: yearFirstDateIn, remedy: 'which sort by date with --dates ymd', share: 1 },
    ...dates.map((read) => ({ read, remedy: unread, share: 1 })),
    { read: namedDateIn, remedy: unread, share: 0.5 },
  ].filter(({ read, share }) => cells.filter((cell) => read(cell) !== null).length >= share * cells.length);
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
