import { glance } from '../scan/glance';
import { ALL_STEPS, type Rules } from '../scan/rules';

/** Steps 1 to 4 on two whole strings. */
export function compareText(a: string, b: string, rules: Rules): number {
  if (!rules.canGlance) return scanText(a, b, rules);
  return glance(a, b, rules.alpha.compareUnits) || (a === b ? 0 : scanText(a, b, rules));
}

/** The same without the fast path. */
export function scanText(a: string, b: string, rules: Rules): number {
  return rules.alpha.scan(a, 0, a.length, b, 0, b.length, rules, ALL_STEPS);
}
