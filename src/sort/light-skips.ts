// Moves the light way's cursors past the units that several strings share, which is faster than reading their digests.

import { charCodeAt, lengthOf, sharedLength } from '../scan/characters';
import { cursors, leftovers, order, texts } from './light-digests';
import { entries, entryAt, IN_TEXT, LEAST_IN_TEXT, SURROGATE } from './light-entries';
import type { Range } from './light-pairs';

/** A shorter start, such as the slash of absolute paths, does not repay a look at every string. */
const SHORTEST_START = 3;

/**
 * Skips the start of a list that has not been read yet, such as `IMG_` or a folder. Until `skipShared` is optimised, the
 * engine's `startsWith` is several times as fast.
 */
export function skipSharedStart(): void {
  let start = texts[0]!;
  const isWorthSkipping = texts.every((text) => {
    if (!text.startsWith(start)) start = start.slice(0, sharedLength(start, text));
    return start.length >= SHORTEST_START;
  });
  if (isWorthSkipping) cursors.fill(safeSkip(texts[0]!, 0, start.length), 0, texts.length);
}

/** With no limit, the time would be quadratic when one item after another cuts a long skip short. */
const LONGEST_SKIP = 1024;
/** The next units of a range's first item. They are faster to read from here than from its string. */
const firstUnits = /* @__PURE__ */ new Uint16Array(LONGEST_SKIP);

/** Skips the units that all the items of a range go on with. */
export function skipShared(range: Range): void {
  const first = order[range.low]!;
  const skip = safeSkip(texts[first]!, cursors[first]!, sharedByAll(range));
  for (let place = range.low; place < range.high && skip > 0; place++) {
    cursors[order[place]!]! += skip;
    leftovers[order[place]!] = IN_TEXT;
  }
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

/** The last item is tried first, since it is the likeliest to differ from the first one. */
function sharedByAll({ low, high }: Range): number {
  const first = order[low]!;
  let shared = copyFirstUnits(first, order[high - 1]!);
  for (let place = high - 1; place > low && shared > 0; place--) {
    const item = order[place]!;
    shared = leftovers[item] === leftovers[first] ? sharedWithFirst(item, shared) : 0;
  }
  return shared;
}

/** Fills `firstUnits` as far as two items agree, and gives that length. */
function copyFirstUnits(first: number, last: number): number {
  const a = texts[first]!;
  const b = texts[last]!;
  const i = cursors[first]!;
  const j = cursors[last]!;
  const most = Math.min(lengthOf(a) - i, lengthOf(b) - j, LONGEST_SKIP);
  let shared = 0;
  for (; shared < most; shared++) {
    firstUnits[shared] = charCodeAt.call(a, i + shared);
    if (charCodeAt.call(b, j + shared) !== firstUnits[shared]) break;
  }
  return shared;
}

function sharedWithFirst(item: number, limit: number): number {
  const text = texts[item]!;
  const start = cursors[item]!;
  const most = Math.min(limit, lengthOf(text) - start);
  let shared = 0;
  while (shared < most && charCodeAt.call(text, start + shared) === firstUnits[shared]) shared++;
  return shared;
}
