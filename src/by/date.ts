import { badValue, show } from '../errors/show';
import { convert, type Converted, readOptions, type Text } from './arguments';
import { DAY, takeClock } from './clock';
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
  year: string;
  month: string | number | undefined;
  day: string | undefined;
}

/** No date is longer, so longer text needs no search. */
const LONGEST_DATE = 120;
/** For a day and a month alone. It is a leap year. */
const NO_YEAR = '2000';
const EPOCH: Day = { year: '1970', month: 1, day: '1' };
const DAYS_IN_400_YEARS = 146_097;

/** A number, a word, or a character that has no place in a date. */
const TOKEN = /\d+|[\p{L}\p{M}]+|[^- ,./'’]/gu;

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
    .replace(
      /^(\d{4}) ?[年년] ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日일])?/,
      (_, year, month, day = '1') => `${year}-${month}-${day} `,
    );
}

function dayInNumbers(text: string, order: Order, given: string): Day | undefined {
  let match = /^(\d{4})([-/.]) ?(\d\d?)(?:\2 ?(\d\d?)\.?)?$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text);
  if (match) return { year: match[1]!, month: match[3], day: match[4] };
  if ((match = /^(\d\d?)[-/.](\d{4})$/.exec(text))) return { year: match[2]!, month: match[1], day: undefined };
  if (!(match = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?$/.exec(text))) return undefined;
  if (!order) throw new TypeError(`asDate needs the option "order", "dmy" or "mdy", to read ${show(given)}`);
  const [first, second, year] = [match[1], match[3], match[4]!];
  return order === 'dmy' ? { year, month: second, day: first } : { year, month: first, day: second };
}

function dayInWords(text: string, { months, idle }: DateWords, order: Order, given: string): Day | undefined {
  const numbers: string[] = [];
  let name: string | undefined;
  let numbersBeforeName = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if (token >= '0' && token < ':') numbers.push(token);
    else if (!months.has(token) && !idle.has(token)) return undefined;
    else if (!months.has(token)) continue;
    // A word can be a weekday and a month, as `mar` is in Spanish. It is the month only if no other word is.
    else if (name === undefined || idle.has(name)) [name, numbersBeforeName] = [token, numbers.length];
    else if (!idle.has(token)) return undefined;
  }
  if (name === undefined || (idle.has(name) && numbers.length > 2)) {
    const bare = text.replace(WORD, ' ').replace(/^[ ,.]+|[ ,]+$/g, '');
    return bare === '' ? EPOCH : dayInNumbers(bare, order, given);
  }

  // The lengths of the numbers and their places tell the day from the year.
  const month = months.get(name);
  const [first, second] = numbers;
  if (first === undefined || numbers.length > 2) return undefined;
  if (first.length === 4) return { year: first, month, day: second };
  if (second !== undefined) return { year: second, month, day: first };
  // Spreadsheets write `Oct-14` for October 2014.
  const isYear = numbersBeforeName === 0 && (Number(first) > 31 || /[-/'’]\d\d/.test(text));
  return isYear ? { year: first, month, day: undefined } : { year: NO_YEAR, month, day: first };
}

function dateOf({ year, month, day = '1' }: Day, milliseconds: number): Date | null {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2 || Number.isNaN(milliseconds)) return null;
  const monthNumber = Number(month);
  const dayNumber = Number(day);
  if (monthNumber < 1 || monthNumber > 12 || dayNumber < 1) return null;
  const fullYear = Number(year) + (year.length === 4 ? 0 : year < '69' ? 2000 : 1900);
  // `Date.UTC` takes the years below 100 for 19xx, and the calendar repeats itself every 400 years.
  const midnight = Date.UTC(fullYear + 400, monthNumber - 1, dayNumber);
  if (dayNumber > 28 && midnight >= Date.UTC(fullYear + 400, monthNumber)) return null;
  return new Date(midnight - DAYS_IN_400_YEARS * DAY + milliseconds);
}
