// The advice for a value that stands where the options belong, as other libraries would take it.

import { show, typeName } from '../errors/show';
import { CHOICES } from './choices';

/** `callStart` is the call up to its options, such as `sort(items, `. Gives a sentence to add to a message, or none. */
export function adviceFor(given: unknown, callStart: string): string {
  const option = meantOption(given);
  const comparatorAdvice = typeof given === 'function' ? ', or for a comparator, [...items].sort(compare)' : '';
  return option && callStart ? `. Write ${callStart}{ ${option} })${comparatorAdvice}` : '';
}

function meantOption(given: unknown): string | undefined {
  const type = typeName(given);
  if (typeof given === 'function') return 'by: (item) => item.name';
  if (type === 'Intl.Collator') return 'alpha: collator';
  if (type === 'Collation') return `alpha: ${show(given)}`;
  if (type === 'VersionScheme' || CHOICES.kind!.includes(given)) return `kind: ${show(given)}`;
  if (typeof given === 'string' && /^(asc|desc)(ending)?$/i.test(given)) return `descending: ${/^d/i.test(given)}`;
  return type === 'String' || type === 'Number' || type === 'Array' ? `by: ${show(given)}` : undefined;
}
