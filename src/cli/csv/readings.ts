// The ways in which the cells of a table can be read as amounts. They are those of `alphadecimal/by`, but lose no
// digit.

import { readSize } from '../../by/bytes';
import { DAY } from '../../by/clock';
import { languageOf } from '../../by/date-language';
import { DATE_WORDS } from '../../by/date-text';
import { type Moment, readMoment } from '../../by/moment';
import { readAmount } from '../../by/number';
import { type DecimalSeparator, grammarOf, type NumberGrammar, usualGroupSeparators } from '../../by/written-number';
import type { CommandSettings } from '../arguments/settings';
import { infinityIn, monthIn } from '../cells/amounts';
import { type Amount, scaledAmount, sizeToAmount, toAmount } from '../cells/exact';

export type CellReader = (cell: string) => Amount;
type MomentReader = (cell: string) => Moment | null;

/**
 * The readings of one kind differ only in the decimal separator, or in the order of day and month. The usual one is
 * first.
 */
export interface Reading {
  kind: 'numbers' | 'numbers with a unit' | 'dates' | 'dates in one zone' | 'sizes' | 'months';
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

/** With no letter, a column may hold numbers or dates. */
export function readingsFor(letter: string | undefined, settings: CommandSettings): Reading[] {
  if (letter === 'D') return dateReadings(settings, true);
  if (letter === 'M') return [{ kind: 'months', read: monthIn, restOf: withoutMonth }];
  const separators: DecimalSeparator[] = settings.decimal ? [settings.decimal] : ['.', ','];
  const grammars = separators.map((separator) =>
    grammarOf(separator, usualGroupSeparators(separator) + (settings.flags.thousands === '_' ? '_' : '')),
  );
  if (letter === 'h')
    return grammars.map((grammar) => ({ kind: 'sizes', read: (cell) => sizeIn(cell, grammar), restOf: remarkIn }));
  const readers = grammars.map((grammar) => (cell: string) => numberIn(cell, grammar));
  return [
    ...readers.map((read): Reading => ({ kind: 'numbers', read, restOf: currencyIn })),
    ...readers.map((read): Reading => ({ kind: 'numbers with a unit', read: withUnit(read), restOf: currencyIn })),
    ...(letter ? [] : dateReadings(settings, false)),
  ];
}

function numberIn(cell: string, grammar: NumberGrammar): Amount {
  const number = readAmount(cell, grammar);
  return number ? toAmount(number) : /^[-+]?inf(?:inity)?$/i.test(cell) ? infinityIn(cell) : null;
}

function sizeIn(cell: string, grammar: NumberGrammar): Amount {
  const size = readSize(cell, grammar);
  return size && sizeToAmount(size.number, size.power);
}

const currencyIn = (cell: string): string => cell.replace(/e[-+]?\d|[^\p{L}\p{Sc}%]/giu, '');

const remarkIn = (cell: string): string => /\(.*/s.exec(cell)?.[0] ?? '';

const withoutMonth = (cell: string): string =>
  cell.toLowerCase().replace(/^[a-z]+\.?/, (word) => (DATE_WORDS.has(word.replace('.', '')) ? '' : word));

/** A column that holds only the names of weekdays is text, unless it is said to hold dates. */
function dateReadings({ language: tag, dateOrder, firstYear }: CommandSettings, readsBareWeekdays: boolean): Reading[] {
  // Stored keys count a year as it is written, so the calendar is never that of the language.
  const locale =
    tag && Intl.DateTimeFormat.supportedLocalesOf(new Intl.Locale(tag, { calendar: 'gregory' }).toString())[0];
  const language = locale ? languageOf(locale) : undefined;
  const orders = dateOrder ? [dateOrder] : (['dmy', 'mdy'] as const);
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

/** The first unit that it meets is the one that all the cells must have. */
function withUnit(read: CellReader): CellReader {
  let unit: string | undefined;
  return (cell) => {
    const own = unit ?? UNIT.exec(cell)?.[0];
    const amount = own && cell.endsWith(own) ? read(cell.slice(0, -own.length)) : null;
    if (amount !== null) unit = own;
    return amount;
  };
}
