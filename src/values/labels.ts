// Numbers and bigints among strings. Each acts as a label that holds just that number.

import { compareNumerals, type Numeral } from '../scan/numbers';
import type { Rules } from '../scan/rules';
import type { Label } from './classes';

type StringOrder = (a: string, b: string, rules: Rules) => number;

/** Compares numbers and bigints by value, with each other and with the numbers inside strings. */
export function compareLabels(a: Label, b: Label, compareStrings: StringOrder, rules: Rules): number {
  if (typeof a === 'string') {
    if (typeof b === 'string') return compareStrings(a, b, rules);
    return 0 - compareLabels(b, a, compareStrings, rules);
  }
  if (typeof b !== 'string' && typeof a === typeof b) return a < b ? -1 : a > b ? 1 : 0;
  const [label, numeral] = spell(a);
  if (typeof b === 'string') return compareStrings(label, b, { ...rules, canGlance: false, readLeft: () => numeral });
  return compareNumerals(label, numeral, ...spell(b)) || compareTypes(a, b, rules);
}

/** Compares numbers and bigints as the strings that spell them. */
export function compareSpelled(a: Label, b: Label, compareStrings: StringOrder, rules: Rules): number {
  return compareStrings(`${a}`, `${b}`, rules) || compareTypes(a, b, rules);
}

function compareTypes(a: Label, b: Label, rules: Rules): number {
  const types = ['number', 'bigint', 'string'];
  return rules.tieBreak ? types.indexOf(typeof a) - types.indexOf(typeof b) : 0;
}

/** A label, and the numeral that spans it. The label starts with U+0000, so it wins step 4 against any string. */
function spell(value: number | bigint): [string, Numeral] {
  const size = value < 0 ? -value : value;
  const [digits = '', exponent] = (typeof size === 'number' ? size.toExponential() : `${size}`).split('e');
  const end = digits.length + 1;
  const sign = (value < 0 ? -1 : value > 0 ? 1 : 0) * (size < Infinity ? 1 : 2);
  const magnitude = exponent ? +exponent + 1 : digits.length;
  return ['\0' + digits, { sign, magnitude, from: 1, to: end, zeros: `${size}`[0] === '0' ? 1 : 0, end }];
}
