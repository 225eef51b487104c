// How the examples store and search Swedish names.

import { createSortKey, keyRange } from 'alphadecimal';
import { sv } from 'alphadecimal/collations';

export const PAGE_SIZE = 3;

const nameKey = createSortKey({ alpha: sv });

/** Every write goes through this. No key reaches `~~`, so missing names come last. */
export const withKey = (name: string | null) => ({ name, nameKey: name === null ? '~~' : nameKey(name) });

export function searchFor(prefix: string) {
  const { from, to, isExact } = keyRange(prefix, { alpha: sv });
  const fits = ({ name }: { name: string | null }) =>
    isExact || name?.toLowerCase().startsWith(prefix.toLowerCase()) === true;
  return { from, to, fits };
}
