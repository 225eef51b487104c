// The ways in which the cells of a table can be read as amounts. They are those of `alphadecimal/by`, but lose no
// digit.

import { readSize } from '../../by/bytes';
import { DAY } from '../../by/clock';
import { languageOf } from '../../by/date-language';
import { DATE_WORDS, type DateOrder } from '../../by/date-text';
import { readDuration } from '../../by/duration';
import { type Moment, readMoment } from '../../by/moment';
import { readAmount } from '../../by/number';
import { type DecimalSeparator, grammarOf, type NumberGrammar, usualGroupSeparators } from '../../by/written-number';
import type { CommandSettings } from '../arguments/settings';
import { infinityIn, monthIn } from '../cells/amounts';
import { type Amount, scaledAmount, sizeToAmount, toAmount } from '../cells/exact';
import { BOUND } from './shapes';

export type CellReader = (cell: string) => Amount;
type AmountReader = (cell: string, grammar: NumberGrammar) => Amount;
type MomentReader = (cell: string) => Moment | null;

/**
 * The readings of one kind differ only in the decimal separator, or in the order of day and month. The usual one is
 * first.
 */
export interface Reading {
  /** Its first word is what a message calls the cells. */
  kind: `${'numbers' | 'dates' | 'sizes' | 'durations' | 'months'}${'' | ` ${string}`}`;
  read: CellReader;
  /**
   * What the amount leaves out of a cell that reads, such as its currency. -u must not merge cells that differ in it.
   */
  restOf: (cell: string) => string;
  /** For dates: all that a cell tells. */
  momentOf?: MomentReader;
}

const NEEDS_ORDER = /(?<!\d)\d\d?[-/.]\s*\d\d?[-/.]|[^ -~]/;
/** A short word in capitals after a time. */
const ZONE = /(?<=\d:\d\d(?:[.,]\d{1,9})?(?: ?[AaPp][Mm])? )(?![AP]M\b)[A-Z]{2,5}\b/;
const UNIT = /(?<=[\d.)] ?)(?![eE][-+]?\d)[\p{L}°‰]\S{0,20}(?!.)/su;
/** A short name before a number, such as that of a currency that `asNumber` does not know. */
const LABEL = /(?<=^-?)(?!V\d)[A-Z][A-Za-z]{0,2}\.?(?: (?=-?\d)|(?=\d+[.,]))/;

/** With no letter, a column may hold any of these. Of two that read as many cells, the earlier one wins. */
export function readingsFor(letter: string | undefined, settings: CommandSettings): Reading[] {
  if (letter === 'D') return dateReadings(settings, true);
  if (letter === 'M') return [{ kind: 'months', read: monthIn, restOf: withoutMonth }];
  const separators: DecimalSeparator[] = settings.decimal ? [settings.decimal] : ['.', ','];
  const grammars = separators.map((separator) =>
    grammarOf(separator, usualGroupSeparators(separator) + (settings.flags.thousands === '_' ? '_' : '')),
  );
  const readingsOf = (kind: Reading['kind'], read: AmountReader, restOf: Reading['restOf']): Reading[] =>
    grammars.map((grammar) => ({
      kind,
      read: (cell) => read(BOUND.test(cell) ? cell.replace(BOUND, '') : cell, grammar),
      restOf: (cell) => (BOUND.exec(cell)?.[0] ?? '') + restOf(cell),
    }));
  if (letter === 'h') return readingsOf('sizes', sizeIn, remarkIn);
  if (letter === 'T') return readingsOf('durations', durationIn, remarkIn);
  const numbers = [
    ...readingsOf('numbers', numberIn, currencyIn),
    ...readingsOf('numbers with a unit', withShared(UNIT), currencyIn),
    ...readingsOf('numbers with a label', withShared(LABEL), currencyIn),
  ];
  if (letter) return numbers;
  // Without a letter, `4E`, `1080p` and `3D` are seats or the like.
  const sizes = readingsOf('sizes', unless(/\d[eoyzEOYZp]$/, sizeIn), remarkIn);
  const durations = readingsOf('durations', unless(/^\d+[A-Z]$/, durationIn), remarkIn);
  return [...numbers, ...dateReadings(settings, false), ...sizes, ...durations];
}

function unless(pattern: RegExp, read: AmountReader): AmountReader {
  return (cell, grammar) => (pattern.test(cell) ? null : read(cell, grammar));
}

const durationIn: AmountReader = (cell, grammar) => (cell === '0' ? 0 : readDuration(cell, grammar));

function numberIn(cell: string, grammar: NumberGrammar): Amount {
  // The fast path, for a number that is written as JavaScript writes it, and is short enough for a float to hold.
  if (cell.length <= 15 && (grammar.decimal === '.' ? /^-?\d+(?:\.\d+)?$/ : /^-?\d+$/).test(cell)) return +cell + 0;
  const number = readAmount(cell, grammar);
  return number ? toAmount(number) : /^[-+]?inf(?:inity)?$/i.test(cell) ? infinityIn(cell) : null;
}

/** Of a size and its limit, as in `412MiB / 7.6GiB`, the size counts. */
function sizeIn(cell: string, grammar: NumberGrammar): Amount {
  if (/^[\d.,]+$/.test(cell)) return numberIn(cell, grammar);
  const size = readSize(cell.replace(/(?<=[a-z]) ?\/ ?\d[\d.,]* ?[a-z]{1,3}$/i, ''), grammar);
  return size && sizeToAmount(size.number, size.power);
}

/** The first unit or label that it meets is the one that all the cells must have. */
function withShared(pattern: RegExp): AmountReader {
  let shared: string | undefined;
  return (cell, grammar) => {
    const own = pattern.exec(cell)?.[0];
    const amount = own && own === (shared ?? own) ? numberIn(cell.replace(pattern, ''), grammar) : null;
    if (amount !== null) shared = own;
    return amount;
  };
}

const currencyIn = (cell: string): string => cell.replace(/e[-+]?\d|[^\p{L}\p{Sc}%]/giu, '');

const remarkIn = (cell: string): string => /(?:\(|\/ ?(?=\d[\d.,]* ?[a-z]{1,3}$)).*/is.exec(cell)?.[0] ?? '';

const withoutMonth = (cell: string): string =>
  cell.toLowerCase().replace(/^[a-z]+\.?/, (word) => (DATE_WORDS.has(word.replace('.', '')) ? '' : word));

/** A column that holds only the names of weekdays is text, unless it is said to hold dates. */
function dateReadings({ language: tag, dateOrder, firstYear }: CommandSettings, readsBareWeekdays: boolean): Reading[] {
  // Stored keys count a year as it is written, so the calendar is never that of the language.
  const locale =
    tag && Intl.DateTimeFormat.supportedLocalesOf(new Intl.Locale(tag, { calendar: 'gregory' }).toString())[0];
  const language = locale ? languageOf(locale) : undefined;
  const orders: DateOrder[] = dateOrder ? [dateOrder] : ['dmy', 'mdy'];
  const readers = orders.map((order) => (cell: string) => readMoment(cell, { order, language, firstYear }));
  // Each cell is read in both orders in turn, and for most that makes no difference.
  let lastCell: string | undefined;
  let last: Moment | null = null;
  const remembering =
    (read: MomentReader): MomentReader =>
    (cell) =>
      cell === lastCell && !NEEDS_ORDER.test(cell) ? last : (last = read((lastCell = cell)));
  const readingOf = (kind: Reading['kind'], momentOf: MomentReader): Reading => ({
    kind,
    momentOf,
    read(cell) {
      const moment = momentOf(cell);
      return moment && (readsBareWeekdays || moment.lacks !== 'date and time') ? amountOf(moment) : null;
    },
    restOf: (cell) => (momentOf(cell)?.lacks ?? '') + remarkIn(cell),
  });
  return [
    ...readers.map((read) => readingOf('dates', remembering(read))),
    ...readers.map((read) => readingOf('dates in one zone', inOneZone(read))),
  ];
}

/** A zone that we do not know cannot change the order if all the cells have it. That is the first one that it meets. */
function inOneZone(read: MomentReader): MomentReader {
  let zone: string | undefined;
  return (cell) => {
    const own = cell.includes(':') ? ZONE.exec(cell)?.[0] : undefined;
    if (!own || own !== (zone ?? own) || DATE_WORDS.has(own.toLowerCase())) return null;
    const moment = read(cell.replace(ZONE, 'UTC'));
    if (moment) zone = own;
    return moment;
  };
}

/** In milliseconds. A weekday with no date counts from Monday. */
function amountOf({ time, finerDigits, weekday = 0, lacks }: Moment): Amount {
  const whole = lacks?.startsWith('date') ? time + weekday * DAY : time;
  if (!Number(finerDigits)) return whole;
  return scaledAmount(BigInt(whole) * 10n ** BigInt(finerDigits.length) + BigInt(finerDigits), finerDigits.length);
}
