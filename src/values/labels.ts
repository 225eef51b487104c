// Numbers and bigints among strings. Each acts as a label that holds just that number.

import { compareNumerals, type NumberReader, type Numeral } from '../scan/numbers';
import type { Ordering, StringOrder } from '../scan/ordering';
import type { Label } from './classes';

/** Compares numbers and bigints by value, with each other and with the numbers inside strings. */
export function compareLabels(a: Label, b: Label, compareStrings: StringOrder, ordering: Ordering): number {
  if (typeof a === 'string') {
    return typeof b === 'string'
      ? compareStrings(a, b, ordering)
      : 0 - compareWithString(b, a, compareStrings, ordering);
  }
  if (typeof b === 'string') return compareWithString(a, b, compareStrings, ordering);
  if (typeof a === typeof b) return a < b ? -1 : a > b ? 1 : 0;
  const x = spell(a, '');
  const y = spell(b, '');
  return compareNumerals(x.label, x.numeral, y.label, y.numeral) || compareTypes(a, b, ordering);
}

/** Compares numbers and bigints as the strings that spell them. */
export function compareSpelled(a: Label, b: Label, compareStrings: StringOrder, ordering: Ordering): number {
  return compareStrings(`${a}`, `${b}`, ordering) || compareTypes(a, b, ordering);
}

function compareWithString(
  value: number | bigint,
  text: string,
  compareStrings: StringOrder,
  ordering: Ordering,
): number {
  // With more NULs at its start than the text has, the label cannot be mistaken for the text, and comes first by code
  // points.
  let padding = '\0';
  while (text[padding.length - 1] === '\0') padding += '\0';
  const { label, numeral } = spell(value, padding);
  const readNumber: NumberReader = (source, index, scratch) =>
    source === label ? numeral : ordering.readNumber(source, index, scratch);
  return compareStrings(label, text, { ...ordering, readNumber, plainNumbers: false, canGlance: false });
}

function compareTypes(a: Label, b: Label, ordering: Ordering): number {
  const types = ['number', 'bigint', 'string'];
  return ordering.tieBreak ? types.indexOf(typeof a) - types.indexOf(typeof b) : 0;
}

/** A label with the digits of the value after the padding, and a numeral that spans all of it. */
function spell(value: number | bigint, padding: string): { label: string; numeral: Numeral } {
  const size = value < 0 ? -value : value;
  const [digits = '', exponent] = (typeof size === 'number' ? size.toExponential() : `${size}`).split('e');
  const label = padding + digits;
  const numeral = {
    sign: (value < 0 ? -1 : value > 0 ? 1 : 0) * (size < Infinity ? 1 : 2),
    magnitude: exponent ? +exponent + 1 : digits.length,
    from: padding.length,
    to: label.length,
    zeros: `${size}`[0] === '0' ? 1 : 0,
    end: label.length,
  };
  return { label, numeral };
}
