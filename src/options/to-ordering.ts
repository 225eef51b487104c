// Turns the checked options of one column into the ordering that comparisons follow.

import { collatorAlpha, localeAlpha } from '../alpha/collator';
import { customAlpha } from '../alpha/custom';
import { folded } from '../alpha/folded';
import { ordinal } from '../alpha/ordinal';
import type { Alpha, Ordering } from '../scan/ordering';
import { DEFAULT_ORDERING } from './default-ordering';
import { createKeyOrdering } from './key-ordering';
import type { Options } from './types';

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
