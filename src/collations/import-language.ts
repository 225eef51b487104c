// The build replaces this module with one that imports only the language's own file. See scripts/language-files.js.

import type { Collation } from '../options/types';
import type { CollationName } from './locales';

export async function importLanguage(name: CollationName): Promise<Collation> {
  return (await import('./generated/languages'))[name];
}
