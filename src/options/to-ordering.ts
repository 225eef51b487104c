// Turns the checked options of one column into the ordering that comparisons follow.

import { collatorAlpha, localeAlpha } from '../alpha/collator';
import { customAlpha } from '../alpha/custom';
import { folded } from '../alpha/folded';
import { ordinal } from '../alpha/ordinal';
import type { Alpha, Ordering } from '../scan/ordering';
import { createKeyOrdering } from './key-ordering';
import type { Options } from './types';

export function createOrdering(options: Options): Ordering {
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

function createAlpha({ alpha = 'folded', locale }: Options): Alpha {
  if (locale) return localeAlpha(locale);
  if (typeof alpha === 'string') return alpha === 'folded' ? folded : ordinal;
  if (typeof alpha === 'function') return customAlpha(alpha);
  return 'load' in alpha ? alpha.load() : collatorAlpha(alpha);
}
