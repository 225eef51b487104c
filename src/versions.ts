export { gradle } from './versions/gradle';
export { maven } from './versions/maven';
export { type NewestOptions, newestVersion } from './versions/newest';
export { parseVersion, type VersionKind } from './versions/parse';
export { python } from './versions/python';
export { rpm } from './versions/rpm';
export { tag } from './versions/tag';
export type { ParsedVersion } from './options/types';
