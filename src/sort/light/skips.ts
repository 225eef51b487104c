// Moves the light way's cursors past the units that several strings share, which is faster than reading their digests.

import { charCodeAt, sharedLength } from '../../scan/characters';
import { entries, entryAt, IN_TEXT, LEAST_IN_TEXT, SURROGATE } from './entries';
import { cursors, leftovers, list, order, type Range } from './state';

/** A shorter stretch, such as the slash of absolute paths, does not repay a look at every string. */
const SHORTEST_SKIP = 3;
/** With no limit, the time would be quadratic when one item after another cuts a long skip short. */
const LONGEST_SKIP = 1024;

/** Skips the units that all the items of a range go on with, such as `IMG_` or a folder. */
export function skipShared({ low, high }: Range): void {
  const { texts } = list;
  const items = order.subarray(low, high);
  const first = items[0]!;
  const restOf = (item: number): string => texts[item]!.slice(cursors[item], cursors[item]! + LONGEST_SKIP);
  let shared = restOf(first);
  const isWorthSkipping = items.every((item) => {
    if (!texts[item]!.startsWith(shared, cursors[item])) shared = shared.slice(0, sharedLength(shared, restOf(item)));
    return shared.length >= SHORTEST_SKIP && leftovers[item] === leftovers[first];
  });
  const skip = isWorthSkipping ? safeSkip(texts[first]!, cursors[first]!, shared.length) : 0;
  if (skip === 0) return;
  items.forEach((item) => {
    cursors[item]! += skip;
    leftovers[item] = IN_TEXT;
  });
}

/**
 * A skip must not stop inside a number, or after a path's dot or a surrogate, whose codes depend on what follows. Every
 * character on the way is looked up, since a separator or a misfit among them still calls for a check.
 */
function safeSkip(text: string, start: number, shared: number): number {
  let skip = 0;
  for (let n = 0; n < shared; n++) {
    const isInText = entryAt(text, start + n) >= LEAST_IN_TEXT;
    if (isInText && entries[charCodeAt.call(text, start + n)] !== SURROGATE) skip = n + 1;
  }
  return skip;
}
