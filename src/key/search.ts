import type { SearchRange, SortKeyOptions } from '../options/types';
import { writeTextKey } from './format';
import { writePathKey } from './path';
import { createPrefixTest } from './prefix-test';
import { boundsOf, leastKeyOf, prefixOrderOf } from './range';
import { keyFunction } from './sort-key';

/**
 * Gives what a search box needs: a range that holds the key of every name that starts with the typed text, and a filter
 * for the rows in that range. The keys must have been made with the same options.
 *
 * @throws TypeError for a text that is not a string, for a kind of version, and for options that a key cannot hold.
 * @example
 * const { from, to, matches } = searchRange('ch1');
 * ['Ch10', 'ch2', 'dog'].filter((name) => sortKey(name) >= from && sortKey(name) < to && matches(name)); // => ['Ch10']
 */
export function searchRange(typed: string, options?: SortKeyOptions): SearchRange {
  const order = prefixOrderOf('searchRange', typed, options);
  // Half of a surrogate pair tells nothing of the character that it begins.
  const whole = typed.replace(/[\ud800-\udbff]$/, '');
  const own = boundsOf(whole, order);
  const folder = own.settled.slice(0, own.nameStart);
  const completions = (!own.endsInNumber && order.collation?.completionsOf(own.settled.slice(own.nameStart))) || [];
  const all = [own, ...completions.map((name) => boundsOf(folder + name, order))];
  const from = leastKeyOf(whole, own, order) ?? all.map((bounds) => bounds.from).sort()[0]!;
  const to = all
    .map((bounds) => bounds.to)
    .sort()
    .pop()!;

  const keyOf = keyFunction(order.isPath ? writePathKey : writeTextKey, order.out);
  const startsWithTyped = createPrefixTest(typed, order.options.alpha, order.isPath);
  function matches(name: unknown): boolean {
    if (typeof name !== 'string') return false;
    // A database sees only the rows in the range, and a list in memory has to give the same names.
    const key = keyOf(name);
    return key >= from && key < to && startsWithTyped(name);
  }
  return { from, to, matches };
}
