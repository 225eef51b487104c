import { badValue, show } from '../errors/show';
import { convert, type Converted, readOptions, type Text } from './arguments';
import { takeClock } from './clock';
import { type DateWords, dateWordsOf, WORD } from './date-words';

/**
 * The options of {@link asDate}.
 *
 * @example
 * const german: DateOptions = { order: 'dmy', locale: 'de' };
 * asDate('3. März 2031', german); // => asDate('03.03.2031', german)
 */
export interface DateOptions {
  /** Whether the day or the month comes first in a date such as `02/03/2031`. */
  order?: 'dmy' | 'mdy' | undefined;
  /** The language whose names of months are read, besides the English ones. */
  locale?: string | undefined;
}

type Order = DateOptions['order'];

/** Its parts as they were written. */
interface Day {
  year?: string | undefined;
  month?: string | number | undefined;
  day?: string | undefined;
}

/** No date is longer, so longer text needs no search. */
const LONGEST_DATE = 120;
/** For a day and a month alone. It is a leap year. */
const NO_YEAR = '2000';
const EPOCH: Day = { year: '1970', month: 1 };

/**
 * Gives the instant that a date or a time stands for, in UTC unless it has a zone, or `null` if the text is neither.
 *
 * @throws TypeError for a date such as `02/03/2031` with no `order`, for a bad option, or for a value that is not a
 * string, `null` or `undefined`.
 * @example
 * sort(['5 Feb 2031', '5 Jan 2031', '2030-12-31'], { by: asDate }); // => ['2030-12-31', '5 Jan 2031', '5 Feb 2031']
 */
export function asDate<T extends Text>(text: T, options?: DateOptions | number): Converted<T, Date | null> {
  const { order, locale } = readOptions('asDate', options, ['order', 'locale']);
  if (order !== undefined && order !== 'dmy' && order !== 'mdy') throw badValue('order', order, 'one of "dmy", "mdy"');
  const words = dateWordsOf(locale);
  return convert('asDate', text, (given) => {
    const tidy = tidied(given);
    // `09:00-10:00` is a span, and no time with an offset.
    if (tidy.length > LONGEST_DATE || !/\d/.test(tidy) || /^\d+:\d\d ?-\d+:\d\d$/.test(tidy)) return null;
    const { rest, hasTime, milliseconds } = takeClock(tidy);
    const day = dayInNumbers(rest, order, given) ?? dayInWords(rest, words, order, given);
    return day && (day !== EPOCH || hasTime) ? dateOf(day, milliseconds) : null;
  });
}

/** Lower case and single spaces, with the compact and the East Asian forms spelled like the usual ones. */
function tidied(text: string): string {
  const lowered = text.trim().toLowerCase();
  if (!/[^ -~]| {2}|t\d{4}/.test(lowered)) return lowered;
  return lowered
    .replace(/\s+/g, ' ')
    .slice(0, LONGEST_DATE + 1)
    .normalize()
    .replace(/^(\d{8}t\d\d)(\d\d)(\d\d)?/, (_, start, minutes, seconds = '00') => `${start}:${minutes}:${seconds}`)
    .replace(/^(\d{4}) ?[年년] ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日일])?/, (_, year, month, day = '1') => `${year}-${month}-${day} `);
}

function dayInNumbers(text: string, order: Order, given: string): Day | undefined {
  let match = /^(\d{4})([-/.]) ?(\d\d?)(?:\2 ?(\d\d?)\.?)?$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text);
  if (match) return { year: match[1], month: match[3], day: match[4] };
  if ((match = /^(\d\d?)[-/.](\d{4})$/.exec(text))) return { year: match[2], month: match[1] };
  if (!(match = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?$/.exec(text))) return undefined;
  if (!order) throw new TypeError(`asDate needs the option "order", "dmy" or "mdy", to read ${show(given)}`);
  const [, first, , second, year] = match;
  return order === 'dmy' ? { year, month: second, day: first } : { year, month: first, day: second };
}

function dayInWords(text: string, { months, idle }: DateWords, order: Order, given: string): Day | undefined {
  const words: string[] = text.match(WORD) ?? [];
  if (!words.every((word) => months.has(word) || idle.has(word))) return undefined;
  // A word can be a weekday and a month, as `mar` is in Spanish. It is the month only if nothing else is.
  const names = words.filter((word) => months.has(word));
  const certain = names.filter((word) => !idle.has(word));
  const bare = text.replace(WORD, ' ').replace(/^[ ,.]+|[ ,]+$/g, '');
  if (certain.length === 0 && bare === '') return names.length === 0 ? EPOCH : undefined;
  const inNumbers = certain.length === 0 ? dayInNumbers(bare, order, given) : undefined;
  const name = certain[0] ?? names[names.length - 1];
  if (inNumbers || !name || certain.length > 1 || /[^-\d ,./'’]/.test(bare)) return inNumbers;
  return dayAround(text.slice(0, text.lastIndexOf(name)), months.get(name)!, text.slice(text.lastIndexOf(name) + name.length));
}

/** Tells the day from the year by their lengths and their places. */
function dayAround(before: string, month: number, after: string): Day | undefined {
  const numbers: string[] = `${before} ${after}`.match(/\d+/g) ?? [];
  const [first = '', second] = numbers;
  if (numbers.length > 2 || !numbers.every((number) => [1, 2, 4].includes(number.length))) return undefined;
  if (first.length === 4) return { year: first, month, day: second };
  if (second !== undefined) return { year: second, month, day: first };
  // Spreadsheets write `Oct-14` for October 2014.
  const isYear = /^(?:\.? ?['’]|[-/])\d\d/.test(after) || (/\d/.test(after) && Number(first) > 31);
  return first === '' ? undefined : isYear ? { year: first, month } : { year: NO_YEAR, month, day: first };
}

function dateOf({ year = '', month, day = '1' }: Day, milliseconds: number): Date | null {
  if (year.length === 1 || day.length > 2 || Number.isNaN(milliseconds)) return null;
  const century = year.length > 2 ? 0 : year < '69' ? 2000 : 1900;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(century + Number(year), Number(month) - 1, Number(day));
  if (date.getUTCMonth() !== Number(month) - 1) return null;
  date.setTime(midnight + milliseconds);
  return date;
}
