// The opt-in number formats: signs, fractions, digit groups and exponents.

import { DIGIT, digitOf, isWordCharacter, traitsAt, traitsBefore, unitAt, widthOf } from './characters';
import type { NumberReader, Numeral } from './numbers';
import { CAPITAL_E, HYPHEN, MINUS, NARROW_NO_BREAK_SPACE, NO_BREAK_SPACE, PLUS, SMALL_E, SPACE } from './units';

export interface NumberFormat {
  signed?: boolean | 'anywhere' | undefined;
  decimal?: string | false | undefined;
  thousands?: string | false | undefined;
  exponent?: boolean | undefined;
}

/** What a number can start with beside a digit, in one format or another: a sign or a decimal separator. */
export const NUMBER_STARTS = '+-\u2212.,';

/** What a number can have after its start, beside digits and those: the separator of groups, and an exponent. */
export const NUMBER_INSIDES = "_' \u00a0\u202feE";

const NO_SEPARATOR = -1;

export function createNumberReader({ signed, decimal, thousands, exponent }: NumberFormat): NumberReader {
  const decimalSeparator = decimal ? decimal.charCodeAt(0) : NO_SEPARATOR;
  const groupSeparator = thousands ? thousands.charCodeAt(0) : NO_SEPARATOR;
  const blocksSign = signed === 'anywhere' ? (traits: number) => traits & DIGIT : isWordCharacter;

  function startsFraction(text: string, index: number): boolean {
    return unitAt(text, index) === decimalSeparator && countDigits(text, index + 1) > 0;
  }

  function startsGroup(text: string, index: number): boolean {
    const unit = unitAt(text, index);
    const isSpace = unit === NO_BREAK_SPACE || unit === NARROW_NO_BREAK_SPACE;
    return (isSpace ? SPACE : unit) === groupSeparator && countDigits(text, index + 1) === 3;
  }

  return (text, index, numeral) => {
    const unit = unitAt(text, index);
    const isSign = unit === PLUS || unit === HYPHEN || unit === MINUS;
    const hasSign = signed && isSign && !blocksSign(traitsBefore(text, index));
    if (hasSign) index++;
    const wholeDigits = countDigits(text, index);
    if (!wholeDigits && (!startsFraction(text, index) || isWordCharacter(traitsBefore(text, index)))) return undefined;

    numeral.sign = numeral.magnitude = numeral.zeros = 0;
    index = takeDigits(text, index, numeral, true);
    while (wholeDigits <= 3 && startsGroup(text, index)) index = takeDigits(text, index + 1, numeral, true);
    if (startsFraction(text, index)) index = takeDigits(text, index + 1, numeral, false);
    numeral.to = index;
    numeral.end = exponent ? takeExponent(text, index, numeral) : index;
    if (hasSign && unit !== PLUS && numeral.sign) numeral.sign = -1;
    return numeral;
  };
}

/** The length of the digit run at `index`, counted up to 4: no rule tells longer runs apart. */
function countDigits(text: string, index: number): number {
  let count = 0;
  for (let traits; count < 4 && (traits = traitsAt(text, index)) & DIGIT; count++) index += widthOf(traits);
  return count;
}

/** Adds the digit run at `index` to the whole part or the fraction, and returns its end. */
function takeDigits(text: string, index: number, numeral: Numeral, isWhole: boolean): number {
  for (let traits; (traits = traitsAt(text, index)) & DIGIT; index += widthOf(traits)) {
    if (!numeral.sign && digitOf(traits) > 0) {
      numeral.sign = 1;
      numeral.from = index;
    }
    if (numeral.sign) numeral.magnitude += isWhole ? 1 : 0;
    else if (isWhole) numeral.zeros++;
    else numeral.magnitude--;
  }
  return index;
}

/** Applies the exponent at `start`, if there is one, and returns the end of the number. */
function takeExponent(text: string, start: number, numeral: Numeral): number {
  if (unitAt(text, start) !== SMALL_E && unitAt(text, start) !== CAPITAL_E) return start;
  const sign = unitAt(text, start + 1);
  let index = start + (sign === PLUS || sign === HYPHEN ? 2 : 1);
  const digits = countDigits(text, index);
  if (digits < 1 || digits > 3) return start;
  let power = 0;
  for (let traits; (traits = traitsAt(text, index)) & DIGIT; index += widthOf(traits)) {
    power = power * 10 + digitOf(traits);
  }
  numeral.magnitude = sign === HYPHEN ? numeral.magnitude - power : numeral.magnitude + power;
  return index;
}
