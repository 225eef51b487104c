// Finds the columns that --by names. Its value is a list with commas, and each entry is `NAME[:KIND][:LETTERS][:asc|desc]`.
// A name may have commas and colons of its own, so only the header can tell how to split it.

import type { FieldRange } from './field-ranges';
import { LETTERS, type Letters, parseLetters } from './letters';
import { KIND_NAMES, kindNamed } from './library-options';

export interface NamedColumn<Place> extends Pick<FieldRange, 'letters' | 'typed'> {
  place: Place;
}

/** Gives the place of a column in the header, or `undefined` if it has no such name. */
type Finder<Place> = (name: string) => Place | undefined;

const ENTRY = new RegExp(`^(.*?)(?::(${KIND_NAMES.join('|')}))?(?::([${LETTERS}]+))?(?::(asc|desc|ASC|DESC))?$`, 's');

/** At each step, the longest name that the header has wins. `ofFlags` are the letters that were given as flags. */
export function findColumns<Place>(
  list: string,
  find: Finder<Place>,
  ofFlags: Letters,
): NamedColumn<Place>[] | undefined {
  const columns: NamedColumn<Place>[] = [];
  for (const rest = list.split(','); rest.length > 0;) {
    let column: NamedColumn<Place> | undefined;
    let length = rest.length;
    while (length > 0 && !(column = findColumn(rest.slice(0, length).join(','), find, ofFlags))) length--;
    if (!column) return undefined;
    columns.push(column);
    rest.splice(0, length);
  }
  return columns;
}

function findColumn<Place>(entry: string, find: Finder<Place>, ofFlags: Letters): NamedColumn<Place> | undefined {
  const findPlain = (name: string): Place | undefined => find(name.trim().normalize());
  const whole = findPlain(entry);
  if (whole !== undefined) return { place: whole, letters: undefined };
  const [, name = '', kindName, typed = '', direction] = ENTRY.exec(entry)!;
  // The name itself may end in what looks like a kind.
  const withKindName = kindName && findPlain(`${name}:${kindName}`);
  const place = withKindName || findPlain(name);
  if (!place) return undefined;
  // A direction alone leaves the column the other flags, and -r reaches any column that has no direction.
  const hasOwn = typed !== '' || kindName !== undefined;
  const letters = hasOwn ? parseLetters(typed) : { ...ofFlags };
  letters.reverses = direction ? /^d/i.test(direction) : letters.reverses || ofFlags.reverses;
  if (kindName && !withKindName) {
    if (letters.reading) throw new Error(`--by ${entry}: a kind cannot go with the letter ${letters.reading}`);
    Object.assign(letters, { reading: 't', kind: kindNamed(kindName) });
  }
  return {
    place,
    letters,
    typed: { letters: hasOwn ? `${typed}r` : LETTERS, flag: `--by ${name}${kindName ? `:${kindName}` : ''}:${typed}` },
  };
}

/** Finds a field, counted from 1. Of `ID` and `id`, the one that is spelled like the name wins. */
export function fieldFinder(header: string[]): Finder<number> {
  const lowered = header.map((cell) => cell.toLowerCase());
  return (name) => header.indexOf(name) + 1 || lowered.indexOf(name.toLowerCase()) + 1 || undefined;
}

export function noSuchColumn(list: string, header: string[], remedy = ''): Error {
  const columns = header.map((cell) => JSON.stringify(cell)).join(', ');
  const hint = list.includes(':')
    ? `, and the letters after a colon are among ${LETTERS}. A kind such as path, and asc or desc, can stand there too`
    : '';
  return new Error(`--by ${list} names no column. The columns are ${columns}${hint}${remedy}`);
}
