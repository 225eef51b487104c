// Turns the checked options of one column into the ordering that comparisons and keys follow.

import { collatorAlpha, localeAlpha } from '../alpha/collator';
import { customAlpha } from '../alpha/custom';
import { folded } from '../alpha/folded';
import { ordinal } from '../alpha/ordinal';
import { createNumberReader } from '../scan/formats';
import { readInteger } from '../scan/numbers';
import type { Alpha, KeyOrdering, Ordering } from '../scan/ordering';
import type { Options } from './types';

/** The ordering when no option is given. It is written out so that its users need not bundle the option parser. */
export const DEFAULT_ORDERING: Ordering = {
  alpha: folded,
  readNumber: readInteger,
  plainNumbers: true,
  canGlance: true,
  zeroOrder: 1,
  eagerZeros: false,
  tieBreak: true,
  directoryOrder: 0,
};

export function createKeyOrdering(options: Options): KeyOrdering {
  const { directories } = options;
  const plainNumbers = !(options.signed || options.decimal || options.thousands || options.exponent);
  return {
    readNumber: plainNumbers ? readInteger : createNumberReader(options),
    plainNumbers,
    zeroOrder: options.leadingZeros === 'first' ? -1 : 1,
    eagerZeros: options.eagerZeros ?? false,
    tieBreak: options.tieBreak ?? true,
    directoryOrder: directories === 'first' ? -1 : directories === 'last' ? 1 : 0,
  };
}

/** Options that leave the default ordering as it is give that very object, by which callers know it. */
export function createOrdering(options: Options): Ordering {
  if (hasDefaultOrdering(options)) return DEFAULT_ORDERING;
  // Spelled out, since a spread takes longer than a short list takes to sort.
  const { readNumber, plainNumbers, zeroOrder, eagerZeros, tieBreak, directoryOrder } = createKeyOrdering(options);
  const canGlance = plainNumbers && typeof options.alpha !== 'function';
  return {
    alpha: createAlpha(options),
    readNumber,
    plainNumbers,
    canGlance,
    zeroOrder,
    eagerZeros,
    tieBreak,
    directoryOrder,
  };
}

function hasDefaultOrdering(options: Options): boolean {
  const { alpha = 'folded', leadingZeros = 'last', tieBreak = true, directories = 'mixed' } = options;
  const { locale, eagerZeros, signed, decimal, thousands, exponent } = options;
  if (locale || eagerZeros || signed || decimal || thousands || exponent) return false;
  return alpha === 'folded' && leadingZeros === 'last' && tieBreak && directories === 'mixed';
}

function createAlpha({ alpha = 'folded', locale }: Options): Alpha {
  if (locale) return localeAlpha(locale);
  if (typeof alpha === 'string') return alpha === 'folded' ? folded : ordinal;
  if (typeof alpha === 'function') return customAlpha(alpha);
  return 'load' in alpha ? alpha.load() : collatorAlpha(alpha);
}
