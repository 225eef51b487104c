// Turns the checked options of one column into the rules that comparisons and keys follow.

import { collatorAlpha, localeAlpha } from '../alpha/collator';
import { customAlpha } from '../alpha/custom';
import { folded } from '../alpha/folded';
import { ordinal } from '../alpha/ordinal';
import { traitsOf } from '../scan/characters';
import { createNumberReader } from '../scan/formats';
import { readInteger } from '../scan/numbers';
import type { Alpha, Rules } from '../scan/rules';
import type { Options } from './types';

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
  if (typeof alpha === 'function') return customAlpha(alpha);
  // The public type of a collation keeps its workings to itself.
  if ('getAlpha' in alpha) return (alpha.getAlpha as (learn: typeof traitsOf) => Alpha)(traitsOf);
  return collatorAlpha(alpha as Intl.Collator);
}
