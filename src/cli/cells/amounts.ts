// Reads the amounts that -n, -g, -h and -M compare. As in sort(1), they stand at the start of a text, and anything may
// follow.

import { powerOf, UNIT } from '../../by/bytes';
import { MONTHS } from '../../by/date-text';
import {
  type DecimalSeparator,
  grammarOf,
  numberAt,
  usualGroupSeparators,
  withPlainDigits,
} from '../../by/written-number';
import type { AmountLetter } from '../arguments/letters';
import type { CommandSettings } from '../arguments/settings';
import { type Amount, sizeToAmount, toAmount } from './exact';
import { skip } from './fields';

const UNIT_AT_START = new RegExp(`^(?:${UNIT})`, 'i');
const WORD_END = /^[.,;:)\]]*(?:\s|$)/;
const SHORT_MONTHS = MONTHS.map((name) => name.slice(0, 3));

/** A text that starts with no number is 0 for -n, and has no amount for the others. */
export function createAmountReader(letter: AmountLetter, settings: CommandSettings): (text: string) => Amount {
  if (letter === 'M') return monthIn;
  if (letter === 'h') return createSizeReader(settings);
  const grammar = grammarOf(settings.decimal ?? '.', settings.flags.thousands ?? '', letter === 'g');
  return (given) => {
    const text = withPlainDigits(given, grammar.decimal);
    const number = numberAt(text, skip(text, 0, true), grammar);
    return number ? toAmount(number) : letter === 'n' ? 0 : infinityIn(text);
  };
}

export function infinityIn(text: string): Amount {
  const match = /^[ \t]*([-+]?)inf(?:inity)?\b/i.exec(text);
  return match && (match[1] === '-' ? -Infinity : Infinity);
}

export const monthIn = (text: string): Amount =>
  SHORT_MONTHS.indexOf(text.trimStart().slice(0, 3).toLowerCase()) + 1 || null;

/** With no --decimal, the decimal separator is a dot, or else a comma that cannot separate thousands. */
function createSizeReader({ decimal, separator }: CommandSettings): (text: string) => Amount {
  // With no separator, digits after a space are another field.
  const grammarWith = (point: DecimalSeparator) =>
    grammarOf(point, usualGroupSeparators(point).replace(separator ? '' : ' ', ''));
  const [usual, withComma] = [grammarWith(decimal ?? '.'), grammarWith(',')];
  return (given) => {
    const text = withPlainDigits(separator === undefined ? given : given.split(separator, 1)[0]!, usual.decimal);
    const start = skip(text, 0, true);
    const dotted = numberAt(text, start, usual);
    const other =
      !decimal && (!dotted || /^,\d/.test(text.slice(dotted.end))) ? numberAt(text, start, withComma) : null;
    const number = other && other.end > (dotted?.end ?? 0) ? other : dotted;
    return number && sizeToAmount(number, powerOf(unitAtStart(text.slice(number.end))));
  };
}

/** What follows a number is often a name, as in `12 e.txt`, `10 Photos` or `3years`. */
function unitAtStart(text: string): string {
  const word = text.replace(/^[^\S\t]+/, '');
  const unit = UNIT_AT_START.exec(word)?.[0] ?? '';
  const rest = word.slice(unit.length);
  // Directly after the number, sort(1) takes these letters whatever follows them.
  const isUnit =
    word === text ? /^[kKMGTPEZY]/.test(unit) || !/^\p{L}/u.test(rest) : WORD_END.test(rest) && !/^[a-z]$/.test(unit);
  return isUnit ? unit : '';
}
