import { importLanguage } from './collations/import-language';
import { collationNameOf } from './collations/tags';
import type { Collation } from './options/types';

export type { Collation } from './options/types';

/**
 * Gives a promise of the collation that `collationFor` has for a language tag, and loads no other language. The promise
 * is rejected with a TypeError for a malformed tag, or a `-u-` setting that it does not know.
 *
 * @example
 * sort(['Åberg', 'Zorn'], { alpha: await loadCollation('sv-SE') }); // => ['Zorn', 'Åberg']
 */
export async function loadCollation(tag: string): Promise<Collation> {
  return importLanguage(collationNameOf(tag, 'loadCollation'));
}
