export { createComparator } from './comparator';
export { compare, comparePaths, compareVersions } from './presets';
export type { By, ByOptions, Comparator, Options, Sortable, SortKeyOptions } from './types';
