// Compiled against the built package, never run. Each expected error fails the compilation if it goes away.

import { compare, comparePaths, createComparator, createSortKey, type Options, sort, sortKey } from 'alphadecimal';
import { checkComparator } from 'alphadecimal/testing';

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

// @ts-expect-error a misspelled property
sort(rows, { by: 'ttile' });
// @ts-expect-error a misspelled property in a list
sort(rows, { by: ['title', { by: 'yaer' }] });
// @ts-expect-error a misspelled property in a comparator
rows.sort(createComparator({ by: 'ttile' }));
// @ts-expect-error a misspelled property in a comparator's list
rows.sort(createComparator({ by: ['title', 'yaer'] }));
// @ts-expect-error a property that is not sortable
sort(rows, { by: 'tags' });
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
// @ts-expect-error a bad value
createComparator({ kind: 'file' });
// @ts-expect-error an alpha function that gives no number
createComparator({ alpha: (a, b) => a > b });
// @ts-expect-error a locale has no keys
createSortKey({ locale: 'sv' });
// @ts-expect-error only strings have keys
sortKey(1);
