// Turns the checked options of one column into the parts that compare its values.

import { collatorAlpha, localeAlpha } from './alpha/collator';
import { customAlpha } from './alpha/custom';
import { folded } from './alpha/folded';
import { ordinal } from './alpha/ordinal';
import { kindNamed } from './kinds/table';
import type { Column } from './options';
import { createNumberReader } from './scan/formats';
import { readInteger } from './scan/numbers';
import type { Alpha, Rules } from './scan/rules';
import type { Comparator, Options } from './types';
import { classIn, compareValues, type Label, MISSING } from './values/classes';
import { compareLabels, compareSpelled } from './values/labels';

const ALPHAS = { folded, ordinal };
const DIRECTIONS = { first: -1, mixed: 0, last: 1 };

export function createRules(options: Options): Rules {
  const plainNumbers = !(options.signed || options.decimal || options.thousands || options.exponent);
  return {
    alpha: createAlpha(options),
    readNumber: plainNumbers ? readInteger : createNumberReader(options),
    plainNumbers,
    canGlance: plainNumbers && typeof options.alpha !== 'function',
    zeroOrder: DIRECTIONS[options.leadingZeros ?? 'last'],
    eagerZeros: options.eagerZeros ?? false,
    tieBreak: options.tieBreak ?? true,
    directoryOrder: DIRECTIONS[options.directories ?? 'mixed'],
  };
}

function createAlpha({ alpha = 'folded', locale }: Options): Alpha {
  if (locale) return localeAlpha(locale);
  if (typeof alpha === 'string') return ALPHAS[alpha];
  return typeof alpha === 'function' ? customAlpha(alpha) : collatorAlpha(alpha);
}

export function createValueOrder({ options, property }: Column, rules = createRules(options)): Comparator<unknown> {
  const { compareStrings, spellsNumbers } = kindNamed(options.kind);
  const { descending, nulls } = options;
  const direction = descending ? -1 : 1;
  const compareMixed = spellsNumbers ? compareSpelled : compareLabels;
  const labelOrder = (a: Label, b: Label): number => compareMixed(a, b, compareStrings, rules);

  function compareAny(a: unknown, b: unknown): number {
    const isReversed =
      Math.max(classIn(property, a), classIn(property, b)) === MISSING ? nulls === 'first' : descending;
    return isReversed ? compareValues(b, a, labelOrder) : compareValues(a, b, labelOrder);
  }

  // Most columns hold values of one type, so two strings, two numbers and two dates each have a short way.
  return (a, b) => {
    if (typeof a === 'string' && typeof b === 'string') {
      return descending ? compareStrings(b, a, rules) : compareStrings(a, b, rules);
    }
    let difference = NaN;
    if (typeof a === 'number' && typeof b === 'number' && !spellsNumbers) difference = a - b;
    else if (a instanceof Date && b instanceof Date) difference = a.getTime() - b.getTime();
    if (difference === 0) return 0;
    return difference > 0 ? direction : difference < 0 ? -direction : compareAny(a, b);
  };
}
