// The ways in which the cells of a table can be read as amounts. `alphadecimal/by` does the reading.

import { asDate, asNumber } from 'alphadecimal/by';
import type { Settings } from '../arguments/settings';
import { decimalMarkOf, monthIn } from './amounts';
import { type Amount, type DecimalMark, EXACT_DIGITS, toAmount } from './exact';
import { bytesIn } from './sizes';

export type CellReader = (cell: string) => Amount;

/** The readings of one kind differ only in the decimal mark, or in the order of day and month. The usual one is first. */
export interface Reading {
  kind: 'numbers' | 'numbers with a unit' | 'dates' | 'sizes' | 'months';
  read: CellReader;
}

const NEEDS_ORDER = /(?<!\d)\d\d?[-/.]\s*\d\d?[-/.]/;
const UNIT = /(?<=[\d.)] ?)(?![eE][-+]?\d)[\p{L}°‰]\S{0,20}(?!.)/su;

/** With no letter, a column may hold numbers or dates. */
export function readingsFor(letter: string | undefined, settings: Settings): Reading[] {
  const given = decimalMarkOf(settings.flags);
  const marks: DecimalMark[] = given ? [given] : ['.', ','];
  if (letter === 'D') return dateReadings(settings);
  if (letter === 'M') return [{ kind: 'months', read: monthIn }];
  if (letter === 'h') return marks.map((mark) => ({ kind: 'sizes', read: (cell) => bytesIn(cell, mark) }));

  const readers = marks.map((mark) => numberReader(mark, settings.flags.thousands));
  return [
    ...readers.map((read): Reading => ({ kind: 'numbers', read })),
    ...readers.map((read): Reading => ({ kind: 'numbers with a unit', read: withUnit(read) })),
    ...(letter ? [] : dateReadings(settings)),
  ];
}

function dateReadings({ language, dateOrder }: Settings): Reading[] {
  const locale = language && Intl.DateTimeFormat.supportedLocalesOf(language)[0];
  // Each cell is read in both orders in turn, and for most that makes no difference.
  let lastCell: string | undefined;
  let lastTime: number | null = null;
  return (dateOrder ? [dateOrder] : (['dmy', 'mdy'] as const)).map((order) => {
    const options = { order, locale };
    function read(cell: string): number | null {
      if (cell !== lastCell || NEEDS_ORDER.test(cell)) lastTime = asDate(cell, options)?.getTime() ?? null;
      lastCell = cell;
      return lastTime;
    }
    return { kind: 'dates', read };
  });
}

function numberReader(decimal: DecimalMark, thousands: string | undefined): CellReader {
  const options = { decimal };
  return (given) => {
    const cell = thousands === '_' ? given.replaceAll('_', ' ') : given;
    const value = asNumber(cell, options);
    const mayBeRounded = value !== null && (cell.length > EXACT_DIGITS || /\d[.,]?e/i.test(cell));
    return mayBeRounded ? exactAmount(cell, decimal) : value;
  };
}

/** Takes a cell that `asNumber` reads. */
function exactAmount(cell: string, decimal: DecimalMark): Amount {
  const exponent = /[eE][-+]?\d+/.exec(cell)?.[0] ?? '';
  const plain = cell.replace(exponent, '');
  const [whole, fraction = ''] = plain.replace(/\p{L}\./gu, '').split(decimal);
  const sign = asNumber(plain.replace(/\d/g, '1'), { decimal })! < 0 ? '-' : '';
  return toAmount(sign, whole, fraction.replace(/\D/g, ''), exponent);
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
