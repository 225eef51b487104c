// Amounts that keep their exact value, however many digits they have and however far their exponent goes.

import type { Options } from 'alphadecimal';
import { floatOf, type WrittenNumber } from '../../by/written-number';

/** A number, or a string where a float would round it, or null if there is none. */
export type Amount = number | string | null;

/** How amounts compare. Equal ones tie, however they are spelled. */
export const AMOUNT_OPTIONS: Options = { signed: true, decimal: '.', exponent: true, tieBreak: false };

const EXACT_DIGITS = 15;

/** The library reads exponents of three digits. `FAR + 1` is left for the key of infinity. */
const FAR = 998;

export function toAmount(number: WrittenNumber): Amount {
  const { whole, fraction, exponent } = number;
  const minus = number.isNegative ? '-' : '';
  const float = floatOf(number);
  if (!exponent && whole.length + fraction.length <= EXACT_DIGITS) return float;

  // The value is 0.digits times 10 to this power.
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '') return 0;
  const power = BigInt(exponent.slice(1)) + BigInt(digits.length - fraction.length);
  if (power > FAR || power <= -FAR) {
    // All of these stand at the edge of what the library reads, and then go by their power and their digits.
    return `${minus}1e${power > 0 ? FAR : -FAR - 1} ${minus ? -power : power} ${minus}0.${digits}`;
  }
  const [shortest = '', floatPower] = Math.abs(float).toExponential().replace('.', '').split('e');
  const isExact = shortest.padEnd(digits.length, '0') === digits && Number(floatPower) + 1 === Number(power);
  return isExact ? float : `${minus}0.${digits}e${power}`;
}

/** The number times 1024 to the power. */
export function sizeToAmount(number: WrittenNumber, power: number): Amount {
  const digits = number.whole + number.fraction;
  const float = floatOf(number) * 1024 ** power;
  // Short numbers have distinct floats, and so do their multiples by a power of two.
  if (digits.length <= EXACT_DIGITS && Number.isFinite(float) && Math.abs(float) > 1e-300) return float;
  return scaledAmount(
    BigInt((number.isNegative ? '-' : '') + digits) * 1024n ** BigInt(power),
    number.fraction.length,
    number.exponent,
  );
}

/** The amount whose last digits, as many as `decimals`, are its fraction. */
export function scaledAmount(value: bigint, decimals: number, exponent = ''): Amount {
  const digits = String(value < 0 ? -value : value).padStart(decimals, '0');
  const point = digits.length - decimals;
  return toAmount({
    isNegative: value < 0,
    whole: digits.slice(0, point),
    fraction: digits.slice(point),
    exponent,
    end: 0,
  });
}
