// Every kind of string, in one table that the options, the types and the sort keys follow.

import type { StringOrder } from '../scan/rules';
import { compareDebianLabels } from './debian';
import { comparePath } from './path';
import { compareSemverLabels } from './semver';
import { compareText } from './text';
import { compareVersion } from './version';

export interface Kind {
  compareStrings: StringOrder;
  /** Whether a number or a bigint counts as `String(n)`, and not by its value. */
  spellsNumbers: boolean;
  /** The options that mean nothing to this kind. They clash with it, or are left behind if they are inherited. */
  refuses: readonly string[];
}

const NOT_FOR_VERSIONS = ['directories', 'eagerZeros', 'signed', 'decimal', 'thousands', 'exponent'];
const NOT_FOR_STANDARDS = /* @__PURE__ */ NOT_FOR_VERSIONS.concat('alpha', 'locale', 'leadingZeros');

export const KINDS = {
  text: { compareStrings: compareText, spellsNumbers: false, refuses: ['directories'] },
  path: { compareStrings: comparePath, spellsNumbers: false, refuses: [] },
  version: { compareStrings: compareVersion, spellsNumbers: true, refuses: NOT_FOR_VERSIONS },
  semver: { compareStrings: compareSemverLabels, spellsNumbers: true, refuses: NOT_FOR_STANDARDS },
  debian: { compareStrings: compareDebianLabels, spellsNumbers: true, refuses: NOT_FOR_STANDARDS },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export function kindNamed(name: KindName = 'text'): Kind {
  return KINDS[name];
}
