// The comparison for a version scheme, which gives only keys.

import type { StringOrder } from '../scan/rules';
import { compareText } from './text';

/** Labels that the scheme does not allow have no key. They come first, and compare as plain text. */
export function compareByKeys(keyOf: (label: string) => string): StringOrder {
  return (a, b, rules) => {
    const x = keyOf(a);
    const y = keyOf(b);
    return x < y ? -1 : x > y ? 1 : rules.tieBreak || !x ? compareText(a, b, rules) : 0;
  };
}
