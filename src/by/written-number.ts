// The one grammar of amounts: a sign, digits in groups, a fraction and an exponent. `asNumber`, `asBytes` and the
// command each add what may stand around it.

import { digitValue } from '../scan/digits';

export type DecimalSeparator = '.' | ',';

/** The parts of a number, in ASCII digits with no separators between them. */
export interface WrittenNumber {
  isNegative: boolean;
  whole: string;
  fraction: string;
  /** Such as `e-3`, or empty. */
  exponent: string;
  /** The index after the number. */
  end: number;
}

export interface NumberGrammar {
  decimal: DecimalSeparator;
  pattern: RegExp;
}

/**
 * The separators between groups that could also separate two numbers: a space, and whichever is not the decimal
 * separator.
 */
export const usualGroupSeparators = (decimal: DecimalSeparator): string => (decimal === '.' ? ', ' : '. ');

/** An apostrophe, a thin space and a space that does not break can always separate groups, beside `groupSeparators`. */
export function grammarOf(
  decimal: DecimalSeparator,
  groupSeparators = usualGroupSeparators(decimal),
  hasExponent = true,
): NumberGrammar {
  const spaces = `\u00a0\u2009\u202f${groupSeparators.includes(' ') ? ' ' : ''}`;
  const grouped = ["'’", spaces, ...groupSeparators.replace(' ', '')].map(
    (separators) => `[1-9]\\d{0,2}(?:[${separators}]\\d{3})+`,
  );
  // India writes 12,34,567.
  if (groupSeparators.includes(',')) grouped.push('[1-9]\\d?(?:,\\d{2})+,\\d{3}');
  const whole = `(?=[${decimal}]?\\d)((?:${grouped.join('|')})(?!\\d)|\\d*)`;
  // In `5.-` and `5.--` the dashes stand for no cents.
  const fraction = `(?:[${decimal}](?:[-–]{1,2}|(\\d*)))?`;
  return { decimal, pattern: new RegExp(`([-+−]?)${whole}${fraction}${hasExponent ? '(e[-+]?\\d+)?' : ''}`, 'iy') };
}

export const USUAL_GRAMMARS = { '.': /* @__PURE__ */ grammarOf('.'), ',': /* @__PURE__ */ grammarOf(',') };

/** Reads the number that starts at `start`, in a text that has been through {@link withPlainDigits}. */
export function numberAt(text: string, start: number, { pattern }: NumberGrammar): WrittenNumber | null {
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  if (!match) return null;
  const [, sign, whole = '', fraction = '', exponent = ''] = match;
  const isNegative = sign !== '' && sign !== '+';
  return { isNegative, whole: whole.replace(/\D/g, ''), fraction, exponent, end: pattern.lastIndex };
}

/** The nearest double. Subtracting from 0 avoids -0. */
export function floatOf({ isNegative, whole, fraction, exponent }: WrittenNumber): number {
  const size = Number(`${whole}.${fraction}${exponent}`);
  return isNegative ? 0 - size : size;
}

/**
 * Writes the digits of any script and the Arabic separators for numbers in ASCII, and drops the controls of direction.
 */
export function withPlainDigits(text: string, decimal: DecimalSeparator): string {
  if (!/[\u0600-\uffff]/.test(text)) return text;
  const separators: Record<string, string> = { '\u066a': '%', '\u066b': decimal, '\u066c': "'" };
  return text.replace(/[\p{Nd}\p{Bidi_Control}\u066a-\u066c]/gu, (character) => {
    const digit = digitValue(character.codePointAt(0)!);
    return digit >= 0 ? String(digit) : (separators[character] ?? '');
  });
}
