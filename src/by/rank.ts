import { show } from '../errors/show';
import { convert, type Converted, type Text } from './arguments';

const plain = (text: string): string => text.trim().toUpperCase().toLowerCase().normalize();

/**
 * Gives the place of the text in a ranking, from 0, whatever its case and outer blanks. It is `null` for any other
 * text.
 *
 * @throws TypeError if the ranking is no array of strings, or for a value that is not a string, `null` or `undefined`.
 * @example
 * sort(['Low', 'high'], { by: (level) => asRank(level, ['high', 'low']) }); // => ['high', 'Low']
 */
export function asRank<T extends Text>(text: T, ranking: readonly string[]): Converted<T, number | null> {
  const given: unknown = ranking;
  if (!Array.isArray(given) || !given.every((entry) => typeof entry === 'string')) {
    throw new TypeError(`The ranking of asRank must be an array of strings, but got ${show(ranking)}`);
  }
  return convert('asRank', text, (name) => {
    const wanted = plain(name);
    const place = ranking.findIndex((entry) => plain(entry) === wanted);
    return place < 0 ? null : place;
  });
}
