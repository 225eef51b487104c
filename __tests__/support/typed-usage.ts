// Compiled against the built package, never run. Each expected error fails the compilation if it goes away.

import {
  compare,
  comparePaths,
  createComparator,
  createSortKey,
  type Comparator,
  type Options,
  sort,
  type Sortable,
  sortKey,
} from 'alphadecimal';
import { asBytes, asDate, asDigits, asDuration, asNumber, asTitle } from 'alphadecimal/by';
import { compare as compareAlone, comparePaths as comparePathsAlone } from 'alphadecimal/compare';
import { checkComparator } from 'alphadecimal/testing';
import danish, { da } from 'alphadecimal/collations/da';
import { python } from 'alphadecimal/versions';

interface Row {
  title: string;
  year?: number;
  tags: string[];
}
declare const rows: Row[];
declare const names: readonly string[];
declare const options: Options;

export const sortedNames: string[] = sort(names, options);
export const sortedRows: Row[] = sort(rows, { by: ['year', { by: (row) => row.tags[0], kind: 'version' }] });
export const keys: string[] = names.map(sortKey);
export const witnesses: string[] | undefined = checkComparator(comparePaths, names)?.values;
[1, 'a', null, new Date()].sort(compare);
[...names].sort(createComparator(options));
sort([['a', 1] as const], { by: [0, 1] });
sort([['a']], { by: 0 });
sort([rows[0], null], { by: 'title' });
sort(new Set(names), { alpha: (a, b) => a.length - b.length, locale: undefined });
rows.sort(createComparator({ by: 'title', locale: 'sv' }));
rows.sort(createComparator({ by: ['year', (row) => row.title.length] }));
rows.sort(createComparator<Row>({ by: 'year' }));
const byTitle = createComparator({ by: 'title' });
rows.sort(byTitle);
byTitle({ title: 'a' }, { title: 1 });
export const annotated: Comparator<Record<'title', Sortable>> = byTitle;
export const inPlace = <T extends { title: string }>(items: T[]): T[] => items.sort(byTitle);
export const backward: typeof byTitle = (a, b) => compare(b.title, a.title);
const byYearAndTitle = createComparator({ by: ['year', 'title'] });
rows.sort(byYearAndTitle);
sort<Row>(rows, { by: 'title' });
sort<string>(names, { descending: true });
sort(names, undefined);
sort(names, { by: undefined });
export const withOptions = <T extends string>(items: T[], given?: Options): T[] => sort(items, given);
export const reversed = <T extends Sortable>(items: T[]): T[] => sort(items, { descending: true });

export const titles: string[] = names.map(asTitle).map(asDigits);
export const sizes: (number | null)[] = names.map(asBytes);
export const maybeTitles: (string | undefined)[] = rows.map((row) => asTitle(row.tags.at(0), { articles: [] }));
sort(names, { by: [asTitle, String] });
sort(rows, { by: (row) => asBytes(row.title, { decimal: ',' }), descending: true });
sortKey(asDigits(asTitle('a')));
export const passed: [number, number, Date, number | null] = [
  asNumber(3),
  asBytes(0),
  asDate(new Date()),
  asDuration('1h'),
];
sort([1, '2 MB'], { by: asBytes });
sort(names, { by: asDuration });

// @ts-expect-error a misspelled property
sort(rows, { by: 'ttile' });
// @ts-expect-error a misspelled property in a list
sort(rows, { by: ['title', { by: 'yaer' }] });
// @ts-expect-error a misspelled property in a comparator
rows.sort(createComparator({ by: 'ttile' }));
// @ts-expect-error a misspelled property in a comparator's list
rows.sort(createComparator({ by: ['title', 'yaer'] }));
// @ts-expect-error a function whose result is not sortable
sort(rows, { by: (row) => row.tags });
// @ts-expect-error objects without by
sort(rows);
// @ts-expect-error objects without by, with other options
sort(rows, { descending: true });
// @ts-expect-error objects with the plain comparator
rows.sort(compare);
// @ts-expect-error objects with a comparator that has no by
rows.sort(createComparator({ locale: 'sv' }));
// @ts-expect-error an unknown option
sort(names, { desending: true });
sort(rows, { by: [{ by: 'title', kind: python }] });
createSortKey({ kind: python });
sort(names, { by: [{ by: String, alpha: da }], alpha: danish });
// @ts-expect-error a version scheme is no alpha order
createComparator({ alpha: python });
// @ts-expect-error a bad value
createComparator({ kind: 'file' });
// @ts-expect-error an alpha function that gives no number
createComparator({ alpha: (a, b) => a > b });
// @ts-expect-error a locale has no keys
createSortKey({ locale: 'sv' });
// @ts-expect-error only strings have keys
sortKey(1);
// @ts-expect-error only strings are titles
asTitle(1);
// @ts-expect-error a bad mark
asBytes('1', { decimal: ';' });

export const loadedAlone: Comparator[] = [compareAlone, comparePathsAlone];
