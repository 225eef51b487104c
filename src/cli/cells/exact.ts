// Amounts that keep their exact value, however many digits they have and however far their exponent goes.

import type { Options } from 'alphadecimal';

/** A number, or a string where a float would round it, or null if there is none. */
export type Amount = number | string | null;

/** How amounts compare. Equal ones tie, however they are spelled. */
export const AMOUNT_OPTIONS: Options = { signed: true, decimal: '.', exponent: true, tieBreak: false };

export type DecimalMark = '.' | ',';

export const SIGN = '[-+\\u2212]';
export const EXPONENT = '[eE][-+]?\\d+';

export const EXACT_DIGITS = 15;

/** The library reads exponents of three digits. `FAR + 1` is left for the key of infinity. */
const FAR = 998;

/** Takes the parts of a number as they were found. The whole part may have marks between its groups. */
export function toAmount(sign = '', whole = '', fraction = '', exponent = ''): Amount {
  const minus = sign === '' || sign === '+' ? '' : '-';
  const wholeDigits = whole.replace(/\D/g, '');
  const plain = `${minus}${wholeDigits || 0}.${fraction || 0}`;
  if (!exponent && wholeDigits.length + fraction.length <= EXACT_DIGITS) return Number(plain);

  // The value is 0.digits times 10 to this power.
  const digits = (wholeDigits + fraction).replace(/^0+/, '');
  if (digits === '') return 0;
  const power = BigInt(exponent.slice(1)) + BigInt(digits.length - fraction.length);
  if (power > FAR || power <= -FAR) {
    // All of these stand at the edge of what the library reads, and then go by their power and their digits.
    return `${minus}1e${power > 0 ? FAR : -FAR - 1} ${minus ? -power : power} ${minus}0.${digits}`;
  }
  const float = Number(plain + exponent);
  const [shortest = '', floatPower] = Math.abs(float).toExponential().replace('.', '').split('e');
  const isExact = shortest.padEnd(digits.length, '0') === digits && Number(floatPower) + 1 === Number(power);
  return isExact ? float : `${minus}0.${digits}e${power}`;
}
