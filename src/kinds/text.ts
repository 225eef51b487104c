import { glance } from '../scan/glance';
import { RUNS_AND_TIES, type Ordering } from '../scan/ordering';

/** Compares two whole strings: by their texts and numbers, and then by case, leading zeros and code points. */
export function compareText(a: string, b: string, ordering: Ordering): number {
  if (!ordering.canGlance) return scanText(a, b, ordering);
  return glance(a, b, ordering.alpha.compareUnits) || (a === b ? 0 : scanText(a, b, ordering));
}

/** The same without the fast path. */
export function scanText(a: string, b: string, ordering: Ordering): number {
  return ordering.alpha.scan(a, 0, a.length, b, 0, b.length, ordering, RUNS_AND_TIES);
}
