export { createCollation } from './collations/create';
export { collationFor } from './collations/for-tag';
export * from './collations/generated/languages';
export type { Collation } from './options/types';
