// The one grammar of amounts: a sign, digits in groups, a fraction and an exponent. `asNumber`, `asBytes` and the
// command each add what may stand around it.

import { digitValue } from '../scan/digits';

export type DecimalMark = '.' | ',';

/** The parts of a number, in ASCII digits with no marks between them. */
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
  decimal: DecimalMark;
  pattern: RegExp;
}

/** The marks between groups that could also separate two numbers: a space, and whichever is not the decimal mark. */
export const usualGroupMarks = (decimal: DecimalMark): string => (decimal === '.' ? ', ' : '. ');

/** An apostrophe, a thin space and a space that does not break can always mark groups, beside `groupMarks`. */
export function grammarOf(
  decimal: DecimalMark,
  groupMarks = usualGroupMarks(decimal),
  hasExponent = true,
): NumberGrammar {
  const spaces = `\u00a0\u2009\u202f${groupMarks.includes(' ') ? ' ' : ''}`;
  const grouped = ["'’", spaces, ...groupMarks.replace(' ', '')].map((marks) => `[1-9]\\d{0,2}(?:[${marks}]\\d{3})+`);
  // India writes 12,34,567.
  if (groupMarks.includes(',')) grouped.push('[1-9]\\d?(?:,\\d{2})+,\\d{3}');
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

/** Writes the digits of any script and the Arabic marks for numbers in ASCII, and drops the marks of direction. */
export function withPlainDigits(text: string, decimal: DecimalMark): string {
  if (!/[\u0600-\uffff]/.test(text)) return text;
  const marks: Record<string, string> = { '\u066a': '%', '\u066b': decimal, '\u066c': "'" };
  return text.replace(/[\p{Nd}\p{Bidi_Control}\u066a-\u066c]/gu, (character) => {
    const digit = digitValue(character.codePointAt(0)!);
    return digit >= 0 ? String(digit) : (marks[character] ?? '');
  });
}
