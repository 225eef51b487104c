// How the examples store and search Swedish names.

import { createSortKey, searchRange } from 'alphadecimal';
import { sv } from 'alphadecimal/collations';

export const PAGE_SIZE = 3;

const nameKey = createSortKey({ alpha: sv });

/** Every write goes through this. No key reaches `~~`, so missing names come last. */
export const withKey = (name: string | null) => ({ name, nameKey: name === null ? '~~' : nameKey(name) });

export function searchFor(typed: string) {
  const { from, to, matches } = searchRange(typed, { alpha: sv });
  return { from, to, fits: ({ name }: { name: string | null }) => matches(name) };
}
