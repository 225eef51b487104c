import { convert, type Converted, type DecimalMark, readDecimalMark, type Text } from './arguments';
import { createCurrencyPattern } from './currencies';

/**
 * The options of {@link asNumber}.
 *
 * @example
 * const german: NumberOptions = { decimal: ',' };
 * asNumber('1.204,50 €', german); // => 1204.5
 */
export interface NumberOptions {
  /** The mark before a fraction. The other one separates groups of digits. Default `'.'`. */
  decimal?: '.' | ',' | undefined;
}

function numberPattern(decimal: string, group: string): RegExp {
  const grouped = [`[${group}]`, '[ \\u00a0\\u2009\\u202f]', "['’]"].map((mark) => `[1-9]\\d{0,2}(?:${mark}\\d{3})+`);
  // India writes 12,34,567.
  if (group === ',') grouped.push('[1-9]\\d?(?:,\\d{2})+,\\d{3}');
  // In `5.-` the dash stands for no cents, and is no sign.
  return new RegExp(`((?:${grouped.join('|')})(?!\\d)|\\d*)(?:[${decimal}](?:[-–]|(\\d*)))?(e[-+]?\\d+)?`, 'iy');
}

const PATTERNS = { '.': /* @__PURE__ */ numberPattern('.', ','), ',': /* @__PURE__ */ numberPattern(',', '.') };
const CURRENCY = /* @__PURE__ */ createCurrencyPattern();

/** What may be left around the number, which is `0` here, once its currencies and blanks are gone. */
const POSITIVE = /^(?:\+?0|0\+)$/;
const NEGATIVE = /^(?:[-−]0|0[-−]|\(0\))$/;

/**
 * Gives the value of an amount such as `-$1,200.50`, `(3.75)` or `12 %`, or `null` if the text is no amount.
 *
 * @throws TypeError for a bad option, or a value that is not a string, `null` or `undefined`.
 * @example
 * sort(['$1,200', 'n/a', '$99.50', '-$5'], { by: asNumber }); // => ['-$5', '$99.50', '$1,200', 'n/a']
 */
export function asNumber<T extends Text>(text: T, options?: NumberOptions | number): Converted<T, number | null> {
  const decimal = readDecimalMark('asNumber', options);
  return convert('asNumber', text, (amount) => valueOf(amount, decimal));
}

function valueOf(text: string, decimal: DecimalMark): number | null {
  let start = text.search(/\d/);
  // `PHP-12` is a label.
  if (start < 0 || (start > 1 && /^[A-Z]+-\d+$/.test(text))) return null;
  // The dot of `Rs.500` belongs to the currency.
  if (text[start - 1] === decimal && !/\p{L}/u.test(text.charAt(start - 2))) start--;
  const pattern = PATTERNS[decimal];
  pattern.lastIndex = start;
  const [, whole = '', fraction = '', exponent = ''] = pattern.exec(text)!;
  const sign = signOf(text.slice(0, start), text.slice(pattern.lastIndex));
  return sign && sign * Number(`${whole.replace(/\D/g, '')}.${fraction}${exponent}`) + 0;
}

function signOf(before: string, after: string): number | null {
  if (!before && !after) return 1;
  if (/\d/.test(after)) return null;
  const shape = `${before.replace(CURRENCY, '')}0${after.replace(CURRENCY, '')}`.replace(/\s/g, '');
  return POSITIVE.test(shape) ? 1 : NEGATIVE.test(shape) ? -1 : null;
}
