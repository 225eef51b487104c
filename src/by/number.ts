import { convert, type Converted, readGrammar, type Text } from './arguments';
import { withoutCurrency } from './currencies';
import { floatOf, numberAt, type NumberGrammar, withPlainDigits, type WrittenNumber } from './written-number';

/**
 * The options of {@link asNumber}.
 *
 * @example
 * const german: NumberOptions = { decimal: ',' };
 * asNumber('1.204,50 €', german); // => 1204.5
 */
export interface NumberOptions {
  /** The separator before a fraction. The other one separates groups of digits. Default `'.'`. */
  decimal?: '.' | ',' | undefined;
}

/** What may be left around the number, which is `0` here, once its currencies and blanks are gone. */
const POSITIVE = /^(?:\+?0|0\+)$/;
const NEGATIVE = /^(?:[-−]0|0[-−]|\(0\))$/;

/**
 * Gives the value of an amount such as `-$1,200.50`, `(3.75)` or `12 %`, or `null` if the text is no amount.
 *
 * @throws TypeError for a bad option, or a value that is not a string, a number, `null` or `undefined`.
 * @example
 * sort(['$1,200', 'n/a', '$99.50', '-$5'], { by: asNumber }); // => ['-$5', '$99.50', '$1,200', 'n/a']
 */
export function asNumber<T extends Text | number>(
  text: T,
  options?: NumberOptions | number,
): Converted<T, number | null> {
  const grammar = readGrammar('asNumber', options);
  return convert(
    'asNumber',
    text,
    (amount) => {
      const number = readAmount(amount, grammar);
      return number && floatOf(number);
    },
    'Number',
  );
}

/** Reads a text that is all one amount. Its sign can stand apart from its digits, as in `-$5`. */
export function readAmount(given: string, grammar: NumberGrammar): WrittenNumber | null {
  const text = withPlainDigits(given, grammar.decimal);
  let start = text.search(/\d/);
  // `PHP-12` is a label.
  if (start < 0 || (start > 1 && /^[A-Z]+-\d+$/.test(text))) return null;
  // The dot of `Rs.500` belongs to the currency.
  if (text[start - 1] === grammar.decimal && !/\p{L}/u.test(text.charAt(start - 2))) start--;
  const number = numberAt(text, start, grammar)!;
  if (start === 0 && number.end === text.length) return number;
  const [before, after] = [text.slice(0, start), text.slice(number.end)];
  if (/\d/.test(after)) return null;
  const shape = `${withoutCurrency(before)}0${withoutCurrency(after)}`.replace(/\s/g, '');
  number.isNegative = NEGATIVE.test(shape);
  return number.isNegative || POSITIVE.test(shape) ? number : null;
}
