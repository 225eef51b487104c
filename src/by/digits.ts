import { convert, type Converted, readOptions, type Text } from './arguments';
import { withoutHanNumerals } from './han-numerals';
import { withoutRomanSigns, withoutRomanWords } from './roman-numerals';

/**
 * Gives the text with its Roman, Chinese and Japanese numerals written as digits.
 *
 * @throws TypeError for any option, or a value that is not a string, `null` or `undefined`.
 * @example
 * sort(['Part IX', 'Part V', 'Part 7'], { by: asDigits }); // => ['Part V', 'Part 7', 'Part IX']
 */
export function asDigits<T extends Text>(text: T, options?: Record<string, never> | number): Converted<T, string> {
  readOptions('asDigits', options, []);
  // In this order, no step takes the digits that an earlier one wrote for the neighbours of a numeral.
  return convert('asDigits', text, (given) => withoutRomanSigns(withoutHanNumerals(withoutRomanWords(given))));
}
