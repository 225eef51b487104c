import { digitValue } from '../scan/digits';
import { convert, type Converted, readOptions, type Text } from './arguments';

/** Every order but the ordinal one ignores U+034F, and that one is not upset by it. */
const AFTER_EACH_DIGIT = '\u034f';

/**
 * Gives the text with an invisible character after each digit, so that digits compare one by one and not as numbers.
 *
 * @throws TypeError for any option, or a value that is not a string, `null` or `undefined`.
 * @example
 * sort(['2a', '10', '29'], { by: asId }); // => ['10', '29', '2a']
 */
export function asId<T extends Text>(text: T, options?: Record<string, never> | number): Converted<T, string> {
  readOptions('asId', options, []);
  return convert('asId', text, (id) =>
    id.replace(/[\d\u0660-\u{10ffff}]/gu, (character) =>
      digitValue(character.codePointAt(0)!) < 0 ? character : character + AFTER_EACH_DIGIT,
    ),
  );
}
