// The grammar of dates. It knows only English, and a date in another language is translated first.

import { show } from '../errors/show';
import { DAY, takeClock } from './clock';
import type { DateLanguage } from './date-language';
import { DATE_WORDS, type DateOrder, LONGEST_DATE, tidied, withoutComments } from './date-text';

/** All that a text tells of a date, which can be more than a `Date` holds. */
export interface Moment {
  /** In milliseconds since 1970. */
  time: number;
  /** The digits of the seconds beyond the thousandths. */
  finerDigits: string;
  /** From 0 for Monday. */
  weekday: number | undefined;
  lacks: 'day' | 'year' | 'date' | 'date and time' | undefined;
  /** The year as it is written, if that is in two digits. */
  shortYear: number | undefined;
}

/** What a text does not tell. */
export interface DateRules {
  order: DateOrder | undefined;
  language: DateLanguage | undefined;
  /** The earliest year that two digits can stand for. */
  firstYear?: number | undefined;
}

/** As in POSIX. */
export const USUAL_FIRST_YEAR = 1969;

/** The first year from `firstYear` on that ends in the given two digits. */
export const fullYear = (shortYear: number, firstYear = USUAL_FIRST_YEAR): number =>
  firstYear + ((shortYear + 100 - (firstYear % 100)) % 100);

/** The numbers of a date as they were written, and what its words say. */
interface DateParts {
  year?: string | undefined;
  month?: string | number | undefined;
  day?: string | undefined;
  weekday?: number;
  zone?: number;
}

/** For a day and a month alone. It is a leap year. */
const NO_YEAR = '2000';
const DAYS_IN_400_YEARS = 146_097;

/** A number, a word, or a character that has no place in a date. */
const TOKEN = /\d+|[a-z]+|[^- ,./'’]/g;

/** English is tried first, so a language only adds to what can be read. */
export function readMoment(given: string, rules: DateRules): Moment | null {
  const time = rules.language ? NaN : isoTimeOf(given);
  if (!Number.isNaN(time)) return { time, finerDigits: '', weekday: undefined, lacks: undefined, shortYear: undefined };
  const text = tidied(given);
  const needOrder = (): DateOrder => {
    throw new TypeError(`asDate needs the option "order", "dmy" or "mdy", to read ${show(given)}`);
  };
  if (text.length > LONGEST_DATE) return null;
  const read = (english: string): Moment | null => readEnglish(english, rules, needOrder);
  return read(text) ?? rules.language?.translate(text).map(read).find(Boolean) ?? null;
}

/** The forms of ISO 8601 that programs write. The days from the 29th on need a look at the calendar. */
const USUAL_ISO =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z?)?$/;

/** The fast path for the commonest dates, which every engine reads alike. It gives NaN for any other text. */
function isoTimeOf(text: string): number {
  if (!USUAL_ISO.test(text)) return NaN;
  return Date.parse(
    text.length === 10 || (text[10] === 'T' && text.endsWith('Z'))
      ? text
      : `${text.slice(0, 10)}T${text.slice(11).replace('Z', '')}Z`,
  );
}

function readEnglish(text: string, rules: DateRules, needOrder: () => DateOrder): Moment | null {
  const bare = text.includes('(') ? withoutComments(text) : text;
  const clock = takeClock(bare);
  const parts =
    clock &&
    (partsInNumbers(clock.rest, rules, needOrder) ??
      partsInWords(clock.rest, clock.time !== undefined, rules, needOrder));
  if (!parts) return null;
  const { month, day, weekday } = parts;
  const offset = clock.offset ?? parts.zone;
  // Only a timestamp with a zone has comments, and a time or an offset needs a day to belong to.
  if (bare !== text && offset === undefined) return null;
  if (month !== undefined && day === undefined && (clock.time ?? clock.offset) !== undefined) return null;
  if (month === undefined && (clock.time ?? weekday) === undefined) return null;

  const time = (month === undefined ? 0 : midnightOf(parts, rules)) + (clock.time ?? 0) - 60_000 * (offset ?? 0);
  const withoutDate = clock.time === undefined ? 'date and time' : 'date';
  const lacks = month === undefined ? withoutDate : !day ? 'day' : !parts.year ? 'year' : undefined;
  const shortYear = parts.year?.length === 2 ? Number(parts.year) : undefined;
  return Number.isNaN(time) ? null : { time, finerDigits: clock.finerDigits, weekday, lacks, shortYear };
}

function partsInNumbers(text: string, rules: DateRules, needOrder: () => DateOrder): DateParts | undefined {
  let match = /^(\d{4})([-/.]) ?(\d\d?)(?:\2 ?(\d\d?)\.?)?$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text);
  if (match) return { year: match[1], month: match[3], day: match[4] };
  if ((match = /^(\d\d?)[-/.](\d{4})$/.exec(text))) return { year: match[2], month: match[1], day: undefined };
  if (!(match = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)\.?$/.exec(text))) return undefined;
  const [, first, , second, third = ''] = match;
  // A region that writes the year first says nothing about a date with the year last.
  const usual = rules.language?.order;
  const order = rules.order ?? (usual === 'ymd' && third.length === 4 ? undefined : usual);
  if (order === 'ymd') return { year: first, month: second, day: third };
  if (third.length === 1) return undefined;
  return (order ?? needOrder()) === 'dmy'
    ? { year: third, month: second, day: first }
    : { year: third, month: first, day: second };
}

function partsInWords(
  text: string,
  hasTime: boolean,
  rules: DateRules,
  needOrder: () => DateOrder,
): DateParts | undefined {
  const numbers: string[] = [];
  const named: { month?: number; weekday?: number; zone?: number } = {};
  let numbersBeforeMonth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    const word = DATE_WORDS.get(token);
    if (token >= '0' && token < ':') numbers.push(token);
    else if (!word || (word.type !== 'idle' && (named[word.type] ?? word.value) !== word.value)) return undefined;
    else if (word.type !== 'idle') named[word.type] = word.value;
    if (word?.type === 'month') numbersBeforeMonth = numbers.length;
  }
  if (named.month === undefined) {
    const bare = text.replace(/[a-z]+/g, ' ').replace(/^[ ,.]+|[ ,.]+$/g, '');
    const parts = bare === '' ? {} : partsInNumbers(bare, rules, needOrder);
    return parts && { ...parts, ...named };
  }

  // The lengths of the numbers and their places tell the day from the year.
  const [first, second] = numbers;
  if (first === undefined || numbers.length > 2 || hasSpan(text)) return undefined;
  if (first.length === 4 || (rules.order === 'ymd' && numbersBeforeMonth === 1 && second && second.length <= 2))
    return { ...named, year: first, day: second };
  if (second !== undefined) return numbersBeforeMonth < 2 ? { ...named, year: second, day: first } : undefined;
  // Spreadsheets write `Oct-14` for October 2014, but with a time it is a day.
  const isYear = numbersBeforeMonth === 0 && (Number(first) > 31 || (hasTime ? /['’]\d\d/ : /[-/'’]\d\d/).test(text));
  return isYear ? { ...named, year: first } : { ...named, day: first };
}

/** `March 10-12` is a span of days and `Jan 2030/31` one of years, unlike `Mar-10-12`, `Mar 25-03` and `Mar 05/31`. */
function hasSpan(text: string): boolean {
  const [, from = '', joint, to = ''] = /(?:^|[^-/\d])(\d+) ?([-/]) ?(\d\d?)(?!\d)/.exec(text) ?? [];
  return from.length > 2 || (joint === '-' && Number(to) > Number(from) && Number(to) <= 31);
}

/** NaN if there is no such day. */
function midnightOf({ year = NO_YEAR, month, day = '1' }: DateParts, rules: DateRules): number {
  const { language, firstYear } = rules;
  const monthNumber = Number(month);
  const dayNumber = Number(day);
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return NaN;
  if (monthNumber < 1 || monthNumber > 12 || dayNumber < 1) return NaN;
  const written = year.length === 4 ? Number(year) : fullYear(Number(year), firstYear);
  // `Date.UTC` takes the years below 100 for 19xx, and the calendar repeats itself every 400 years.
  const laterYear = (language?.toGregorianYear(written) ?? written) + 400;
  const midnight = Date.UTC(laterYear, monthNumber - 1, dayNumber);
  return dayNumber > 28 && midnight >= Date.UTC(laterYear, monthNumber) ? NaN : midnight - DAYS_IN_400_YEARS * DAY;
}
