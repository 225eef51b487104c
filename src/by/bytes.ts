import { convert, type Converted, readGrammar, type Text } from './arguments';
import { floatOf, numberAt, type NumberGrammar, withPlainDigits, type WrittenNumber } from './written-number';

/**
 * The options of {@link asBytes}.
 *
 * @example
 * const german: BytesOptions = { decimal: ',' };
 * asBytes('1,5 kB', german); // => 1536
 */
export interface BytesOptions {
  /** The separator before a fraction. The other one separates groups of three digits. Default `'.'`. */
  decimal?: '.' | ',' | undefined;
}

export const UNIT = 'bytes?|[kmgtpezy]i?[bo]?|[bo]';
const createUnitAndRemark = (): RegExp => new RegExp(`^(?:\\s*(${UNIT})(?: ?/ ?s(?:ec)?)?)?(?:\\s*\\(.*\\))?$`, 'is');
const UNIT_AND_REMARK = /* @__PURE__ */ createUnitAndRemark();

/** The power of 1024 that a unit stands for. */
export const powerOf = (unit = ''): number => 'bkmgtpezy'.indexOf(unit.charAt(0).toLowerCase().replace('o', 'b'));

/**
 * Gives the bytes in a size such as `36K`, `1.5 MB` or `320 KiB/s`, or `null` if the text is no size. Units are powers of 1024.
 *
 * @throws TypeError for a bad option, or a value that is not a string, a number, `null` or `undefined`.
 * @example
 * sort(['2 MB', 'n/a', '640 kB'], { by: asBytes }); // => ['640 kB', '2 MB', 'n/a']
 */
export function asBytes<T extends Text | number>(
  text: T,
  options?: BytesOptions | number,
): Converted<T, number | null> {
  const grammar = readGrammar('asBytes', options);
  return convert(
    'asBytes',
    text,
    (given) => {
      const size = readSize(given, grammar);
      return size && floatOf(size.number) * 1024 ** size.power;
    },
    'Number',
  );
}

/** Reads a text that is all one size. */
export function readSize(given: string, grammar: NumberGrammar): { number: WrittenNumber; power: number } | null {
  const text = withPlainDigits(given, grammar.decimal).trim();
  const number = numberAt(text, 0, grammar);
  const rest = number && UNIT_AND_REMARK.exec(text.slice(number.end));
  return rest && { number, power: powerOf(rest[1]) };
}
