// Turns the checked options of one key into the parts that compare its values.

import { collatorAlpha } from './alpha/collator';
import { customAlpha } from './alpha/custom';
import { folded } from './alpha/folded';
import { ordinal } from './alpha/ordinal';
import { comparePath } from './kinds/path';
import { compareText } from './kinds/text';
import { compareVersion } from './kinds/version';
import { createNumberReader } from './scan/formats';
import { readInteger } from './scan/numbers';
import type { Alpha, Rules } from './scan/rules';
import type { Comparator, Options } from './types';
import { classOf, compareValues, type Label, MISSING } from './values/classes';
import { compareLabels, compareSpelled } from './values/labels';

const KINDS = { text: compareText, path: comparePath, version: compareVersion };
const ALPHAS = { folded, ordinal };
const DIRECTIONS = { first: -1, mixed: 0, last: 1 };

export function createRules(options: Options): Rules {
  const plainNumbers = !(options.signed || options.decimal || options.thousands || options.exponent);
  const read = plainNumbers ? readInteger : createNumberReader(options);
  return {
    alpha: createAlpha(options),
    readLeft: read,
    readRight: read,
    canGlance: plainNumbers && typeof options.alpha !== 'function',
    zeroOrder: DIRECTIONS[options.leadingZeros ?? 'last'],
    eagerZeros: options.eagerZeros ?? false,
    tieBreak: options.tieBreak ?? true,
    directoryOrder: DIRECTIONS[options.directories ?? 'mixed'],
  };
}

function createAlpha({ alpha = 'folded', locale }: Options): Alpha {
  if (locale) return collatorAlpha(new Intl.Collator(locale));
  if (typeof alpha === 'string') return ALPHAS[alpha];
  return typeof alpha === 'function' ? customAlpha(alpha) : collatorAlpha(alpha);
}

export function createValueOrder(options: Options): Comparator<unknown> {
  const { kind = 'text', descending, nulls } = options;
  const rules = createRules(options);
  const compareStrings = KINDS[kind];
  const compareMixed = kind === 'version' ? compareSpelled : compareLabels;
  const labelOrder = (a: Label, b: Label): number => compareMixed(a, b, compareStrings, rules);
  return (a, b) => {
    if (typeof a === 'string' && typeof b === 'string') {
      return descending ? compareStrings(b, a, rules) : compareStrings(a, b, rules);
    }
    const isReversed = classOf(a) === MISSING || classOf(b) === MISSING ? nulls === 'first' : descending;
    return isReversed ? compareValues(b, a, labelOrder) : compareValues(a, b, labelOrder);
  };
}
