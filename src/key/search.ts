import type { SearchRange, SortKeyOptions } from '../options/types';
import { boundsOf, prefixOrderOf } from './range';
import { createKeyWriter, keyFunction } from './sort-key';
import { HIGHEST, writeByte } from './writer';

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
  const own = boundsOf(typed.replace(/[\ud800-\udbff]$/, ''), order);
  const folder = own.settled.slice(0, own.nameStart);
  const completions = (!own.endsInNumber && order.collation?.completionsOf(own.settled.slice(own.nameStart))) || [];
  const all = [own, ...completions.map((name) => boundsOf(folder + name, order))];
  return {
    from: all.map(({ from }) => from).sort()[0]!,
    to: all
      .map(({ to }) => to)
      .sort()
      .pop()!,
    matches: createMatcher(typed, options?.alpha, order.isPath),
  };
}

function createMatcher(given: string, alpha: SortKeyOptions['alpha'], isPath: boolean): SearchRange['matches'] {
  const withSlashes = (text: string): string => (isPath ? text.replace(/\\/g, '/') : text);
  const lettersOf = createLetterKey(alpha);
  const typed = withSlashes(given);
  const [lowered, letters] = [typed.toLowerCase(), lettersOf(typed)];
  return (value) => {
    if (typeof value !== 'string') return false;
    const name = withSlashes(value);
    if (name.startsWith(typed) || name.toLowerCase().startsWith(lowered) || lettersOf(name).startsWith(letters))
      return true;
    // The typed text may stop inside a number or a contraction, so each start of the name is tried as well. A start is
    // longer than the text only by what the order ignores, such as accents.
    const longest = Math.min(name.length, 4 * typed.length + 8);
    for (let length = 1; length < longest; length++) if (lettersOf(name.slice(0, length)) === letters) return true;
    return false;
  };
}

/**
 * Makes keys that tell only the letters and the digits of a text, so that `É` has the key of `e`, but `01` not that of
 * `1`.
 */
function createLetterKey(alpha: SortKeyOptions['alpha']): (text: string) => string {
  const key = keyFunction(
    (out, text) => {
      out.writeRuns(out, text, 0, text.length);
      // A key would lose the lowest symbols at its end.
      writeByte(out, HIGHEST);
    },
    createKeyWriter({ alpha, eagerZeros: true }),
  );
  return (text) => key(text).slice(0, -1);
}
