export { createComparator } from './comparator';
export { createSortKey, sortKey } from './key/sort-key';
export { compare, compareDebian, comparePaths, compareSemver, compareVersions } from './presets';
export { sort } from './sort/sort';
export type { By, ByOptions, Comparator, Options, Sortable, SortKeyOptions } from './types';
