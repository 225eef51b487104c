export { compare } from './comparators/compare';
export { comparePaths } from './comparators/compare-paths';
export { createComparator } from './comparators/create';
export { keyRange } from './key/range';
export { searchRange } from './key/search';
export { createSortKey, sortKey } from './key/sort-key';
export { compareDebian, compareSemver, compareVersions } from './comparators/presets';
export { sort } from './sort/sort';
export { sortTree } from './sort/trees/tree';
export type {
  By,
  ByOptions,
  Collation,
  Comparator,
  KeyRange,
  Options,
  SearchRange,
  Sortable,
  SortKeyOptions,
  TreeOptions,
  VersionScheme,
} from './options/types';
