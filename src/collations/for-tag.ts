import type { Collation } from '../options/types';
import * as languages from './generated/languages';
import { collationNameOf } from './tags';

/**
 * Gives the collation that CLDR has for a language tag, which is `root` for a language with no rules. It brings every
 * language into a bundle, so in a page take `loadCollation`, or import a collation by its name.
 *
 * @throws TypeError for a malformed tag, or a `-u-` setting that it does not know.
 * @example
 * sort(['Åberg', 'Zorn'], { alpha: collationFor('sv-SE') }); // => ['Zorn', 'Åberg']
 */
export function collationFor(tag: string): Collation {
  return languages[collationNameOf(tag, 'collationFor')];
}
