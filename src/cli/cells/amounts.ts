// Reads the amounts that -n, -g, -h and -M compare, from the start of a text.

import type { Flags } from '../arguments/flags';
import type { AmountLetter } from '../arguments/letters';
import type { Settings } from '../arguments/settings';
import { type Amount, type DecimalMark, EXPONENT, SIGN, toAmount } from './exact';
import { createSizeReader } from './sizes';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** The mark that --decimal gives, or that --thousands leaves. */
export function decimalMarkOf({ decimal, thousands }: Flags): DecimalMark | undefined {
  return (decimal as DecimalMark | undefined) ?? (thousands === '.' ? ',' : thousands === ',' ? '.' : undefined);
}

/** A pattern for the mark that --thousands gives. */
const groupMarkPattern = (mark: string): string => (mark === ' ' ? '[ \\u00a0\\u202f]' : `[${mark}]`);

/** As in sort(1), a text that starts with no number is 0 for -n, and has no amount for the others. */
export function createAmountReader(letter: AmountLetter, { flags, separator }: Settings): (text: string) => Amount {
  if (letter === 'M') return monthIn;
  if (letter === 'h') return createSizeReader(decimalMarkOf(flags), separator);
  const decimal = decimalMarkOf(flags) ?? '.';
  const grouped = flags.thousands ? `\\d{1,3}(?:${groupMarkPattern(flags.thousands)}\\d{3}(?!\\d))+|` : '';
  const exponent = letter === 'g' ? `(${EXPONENT})?` : '';
  const number = new RegExp(`^[ \\t]*(${SIGN})?(${grouped}\\d+|(?=[${decimal}]\\d))(?:[${decimal}](\\d*))?${exponent}`);
  return (text) => {
    const match = number.exec(text);
    if (match) return toAmount(match[1], match[2], match[3], match[4]);
    return letter === 'n' ? 0 : infinityIn(text);
  };
}

function infinityIn(text: string): Amount {
  const match = /^[ \t]*([-+]?)inf(?:inity)?\b/i.exec(text);
  return match && (match[1] === '-' ? -Infinity : Infinity);
}

export function monthIn(text: string): Amount {
  return MONTHS.indexOf(text.trimStart().slice(0, 3).toLowerCase()) + 1 || null;
}
