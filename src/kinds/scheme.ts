// The comparison for a version scheme, which gives only keys.

import type { StringOrder } from '../scan/ordering';
import { compareText } from './text';

/** Labels that the scheme does not allow have no key. They come first, and compare as plain text. */
export function compareByKeys(keyOf: (label: string) => string): StringOrder {
  // A sort mostly compares one label with several others in a row, so the last two keys are kept.
  let lastA: string | undefined;
  let lastB: string | undefined;
  let x = '';
  let y = '';
  return (a, b, ordering) => {
    if (a !== lastA) x = keyOf((lastA = a));
    if (b !== lastB) y = keyOf((lastB = b));
    return x < y ? -1 : x > y ? 1 : ordering.tieBreak || !x ? compareText(a, b, ordering) : 0;
  };
}
