import { convert, type Converted, readDecimalMark, type Text } from './arguments';

/**
 * The options of {@link asBytes}.
 *
 * @example
 * const german: BytesOptions = { decimal: ',' };
 * asBytes('1,5 kB', german); // => 1536
 */
export interface BytesOptions {
  /** The mark before a fraction. The other one separates groups of three digits. Default `'.'`. */
  decimal?: '.' | ',' | undefined;
}

const PREFIXES = 'KMGTPE';

function sizePattern(decimal: string, group: string): RegExp {
  const whole = `\\d{1,3}(?:[${group}'’ \\u00a0\\u202f]\\d{3})+|\\d+|(?=[${decimal}]\\d)`;
  const number = `([-+\\u2212]?)(${whole})(?:[${decimal}](\\d+))?(e[-+]?\\d+)?`;
  const unit = `bytes?|[bo]|([${PREFIXES}])i?[bo]?`;
  return new RegExp(`^${number}(?:\\s*(?:${unit}))?(?:\\s*\\(.*\\))?$`, 'is');
}

const PATTERNS = { '.': /* @__PURE__ */ sizePattern('.', ','), ',': /* @__PURE__ */ sizePattern(',', '.') };

/**
 * Gives the bytes in a size such as `36K` or `1.5 MB`, or `null` if the text is no size. Units are powers of 1024.
 *
 * @throws TypeError for a bad option, or a value that is not a string, `null` or `undefined`.
 * @example
 * sort(['2 MB', 'n/a', '640 kB'], { by: asBytes }); // => ['640 kB', '2 MB', 'n/a']
 */
export function asBytes<T extends Text>(text: T, options?: BytesOptions | number): Converted<T, number | null> {
  const decimal = readDecimalMark('asBytes', options);
  return convert('asBytes', text, (size) => {
    const match = PATTERNS[decimal].exec(size.trim());
    if (!match) return null;
    const [, sign, whole = '', fraction = '0', exponent = '', prefix] = match;
    const amount = Number(`${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
    const bytes = amount * 1024 ** (prefix ? PREFIXES.indexOf(prefix.toUpperCase()) + 1 : 0);
    return sign && sign !== '+' ? 0 - bytes : bytes;
  });
}
