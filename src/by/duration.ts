import { convert, type Converted, readGrammar, type Text } from './arguments';
import { DAY } from './clock';
import { floatOf, numberAt, type NumberGrammar, withPlainDigits } from './written-number';

/**
 * The options of {@link asDuration}.
 *
 * @example
 * const german: DurationOptions = { decimal: ',' };
 * asDuration('1,5 s', german); // => 1500
 */
export interface DurationOptions {
  /** The separator before a fraction. The other one separates groups of three digits. Default `'.'`. */
  decimal?: '.' | ',' | undefined;
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const WEEK = 7 * DAY;
const YEAR = 365 * DAY;
const MONTH = YEAR / 12;

const UNITS: [names: RegExp, milliseconds: number][] = [
  [/^(?:ns|nsecs?|nanoseconds?)$/, 1e-6],
  [/^(?:[u\xb5\u03bc]s|usecs?|microseconds?)$/, 1e-3],
  [/^(?:ms|msecs?|milliseconds?)$/, 1],
  [/^(?:s|secs?|seconds?)$/, SECOND],
  [/^(?:m|mins?|minutes?)$/, MINUTE],
  [/^(?:h|hrs?|hours?)$/, HOUR],
  [/^(?:d|days?)$/, DAY],
  [/^(?:w|wks?|weeks?)$/, WEEK],
  [/^(?:mos?|mons?|months?)$/, MONTH],
  [/^(?:y|yrs?|years?)$/, YEAR],
];

/** What follows the number of a part: its unit, and whatever stands before the next part. */
const UNIT_AND_GAP = / ?([a-z\xb5\u03bc]+)\.?,? ?(?:and )?/y;

/** In turn: a sign, the days as `ps` and .NET write them, hours, minutes and seconds. */
const CLOCK = /^([-+]?)(?:(?:(\d+)[-.])?(\d+):(?=[0-5]\d:))?(\d+):([0-5]\d(?:[.,]\d+)?)$/;

const ISO_8601 =
  /^([-+]?)p(?=t?\d)(?:([\d.,]+)y)?(?:([\d.,]+)m)?(?:([\d.,]+)w)?(?:([\d.,]+)d)?(?:t(?=\d)(?:([\d.,]+)h)?(?:([\d.,]+)m)?(?:([\d.,]+)s)?)?$/;

/** The ages that have no number. */
const AGES = { now: '0s', 'just now': '0s', today: '0s', yesterday: '1d' };

/**
 * Gives the milliseconds in a duration such as `1h30m`, `3:07`, `PT5M` or `2 days ago`, or `null` if the text is none.
 *
 * @throws TypeError for a bad option, or a value that is not a string, a number, `null` or `undefined`.
 * @example
 * sort(['2 days', 'never', '1h30m', '3:07'], { by: asDuration }); // => ['3:07', '1h30m', '2 days', 'never']
 */
export function asDuration<T extends Text | number>(
  text: T,
  options?: DurationOptions | number,
): Converted<T, number | null> {
  const grammar = readGrammar('asDuration', options);
  return convert('asDuration', text, (given) => readDuration(given, grammar), 'Number');
}

export function readDuration(given: string, grammar: NumberGrammar): number | null {
  const text = withPlainDigits(given, grammar.decimal).trim().toLowerCase().replace(/\s+/g, ' ').replace('\u2212', '-');
  const exact = readClock(text) ?? readIso(text) ?? readAge(text, grammar);
  // Rounding drops the error of a product such as 1.1 * 1000, and adding 0 turns -0 to 0.
  return exact === null || Number.isNaN(exact) ? null : Number(exact.toPrecision(15)) + 0;
}

const readClock = (text: string): number | null => sumOf(CLOCK.exec(text), [DAY, HOUR, MINUTE, SECOND]);

const readIso = (text: string): number | null =>
  sumOf(ISO_8601.exec(text), [YEAR, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND]);

/** The match has a sign, and then a number or nothing for each of the units. */
function sumOf(match: RegExpExecArray | null, units: number[]): number | null {
  if (!match) return null;
  const sum = units.reduce((total, unit, n) => total + unit * Number(match[n + 2]?.replace(',', '.') ?? 0), 0);
  return match[1] === '-' ? -sum : sum;
}

/** An age is a duration with some words around it. `less than a second` has to precede `1 second`. */
function readAge(text: string, grammar: NumberGrammar): number | null {
  const bare = (Object.entries(AGES).find(([age]) => age === text)?.[1] ?? text)
    .replace(/^(?:about|almost|over|less than) | ago$/g, '')
    .replace(/^a few /, '3 ')
    .replace(/^(?:an?|last) (?=[a-z]{3})/, '1 ');
  const age = readUnits(bare, grammar);
  return age !== null && /^(?:less|almost)/.test(text) ? age - 1 : age;
}

/** The sign of the first part holds for all parts, as in `-1h30m`. A clock has its own, as in `-1 day, 23:00:00`. */
function readUnits(text: string, grammar: NumberGrammar): number | null {
  let sum = 0;
  let index = 0;
  for (let number; (number = numberAt(text, index, grammar)); index = UNIT_AND_GAP.lastIndex) {
    UNIT_AND_GAP.lastIndex = number.end;
    const [, name = ''] = UNIT_AND_GAP.exec(text) ?? [];
    const [, unit] = UNITS.find(([names]) => names.test(name)) ?? [];
    // A later sign would make it a span, such as `5m-10m`.
    if (!unit || (index > 0 && /[-+]/.test(text[index]!))) break;
    sum += unit * Math.abs(floatOf(number));
  }
  const clock = index === text.length ? 0 : readClock(text.slice(index));
  return index === 0 || clock === null ? null : (text[0] === '-' ? -sum : sum) + clock;
}
