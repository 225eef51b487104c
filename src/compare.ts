export { compare } from './comparators/compare';
export { comparePaths } from './comparators/compare-paths';
export type { Sortable } from './options/types';
