// The ready-made comparators of versions. Like `compare`, they bypass option parsing, so that importing one
// costs only what it runs.

import { compareDebianLabels } from '../kinds/debian';
import { compareSemverLabels } from '../kinds/semver';
import { compareVersion } from '../kinds/version';
import { DEFAULT_ORDERING } from '../options/ordering';
import type { Sortable } from '../options/types';
import { compareValues } from '../values/classes';
import { compareSpelled } from '../values/labels';

/**
 * Compares version-like labels: a pre-release precedes its release, and a leading `v` is optional. Any string will do.
 *
 * @throws TypeError for a value that is not {@link Sortable}.
 * @example
 * ['1.10', '1.9', 'v1.10-rc.1'].sort(compareVersions); // => ['1.9', 'v1.10-rc.1', '1.10']
 */
export function compareVersions(a: Sortable, b: Sortable): number {
  if (typeof a !== 'string' || typeof b !== 'string') {
    return compareValues(a, b, (x, y) => compareSpelled(x, y, compareVersion, DEFAULT_ORDERING));
  }
  return compareVersion(a, b, DEFAULT_ORDERING);
}

/**
 * Compares by SemVer 2.0 precedence. Where that finds two labels equal, as with `1.0.0+a` and `1.0.0+b`, their text breaks
 * the tie. A string that is no version comes first.
 *
 * @throws TypeError for a value that is not {@link Sortable}.
 * @example
 * ['1.0.0', 'v1.0.0-rc.1', 'latest'].sort(compareSemver); // => ['latest', 'v1.0.0-rc.1', '1.0.0']
 */
export function compareSemver(a: Sortable, b: Sortable): number {
  if (typeof a !== 'string' || typeof b !== 'string') {
    return compareValues(a, b, (x, y) => compareSpelled(x, y, compareSemverLabels, DEFAULT_ORDERING));
  }
  return compareSemverLabels(a, b, DEFAULT_ORDERING);
}

/**
 * Compares the versions of Debian packages, as dpkg does. Any string will do.
 *
 * @throws TypeError for a value that is not {@link Sortable}.
 * @example
 * ['1:0.9', '2.0-1', '2.0~rc1-1'].sort(compareDebian); // => ['2.0~rc1-1', '2.0-1', '1:0.9']
 */
export function compareDebian(a: Sortable, b: Sortable): number {
  if (typeof a !== 'string' || typeof b !== 'string') {
    return compareValues(a, b, (x, y) => compareSpelled(x, y, compareDebianLabels, DEFAULT_ORDERING));
  }
  return compareDebianLabels(a, b, DEFAULT_ORDERING);
}
