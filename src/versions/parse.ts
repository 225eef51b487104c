// `parseVersion`. A scheme parses its own labels, and those of the kinds that are strings are parsed here.

import { badValue, show, typeName } from '../errors/show';
import { upstreamEnd, upstreamStart } from '../kinds/debian';
import { isSemver } from '../kinds/semver';
import { continuesRelease, nameEnd, releaseRank, releaseStart, endOfAll } from '../kinds/version-parts';
import type { ParsedVersion, VersionScheme } from '../options/types';
import { DIGIT, isWordCharacter, traitsBefore, widthOf } from '../scan/characters';
import { digitValue } from '../scan/digits';
import { plainVersion } from './scheme';
import { tag } from './tag';

/**
 * Any value for `kind` that orders versions.
 *
 * @example
 * const kinds: VersionKind[] = ['semver', python];
 * kinds.map((kind) => parseVersion('1.0.0-1', kind)?.isPreRelease); // => [true, false]
 */
export type VersionKind = 'version' | 'semver' | 'debian' | VersionScheme;

/** As in `sort`, a number counts as it is spelled. */
export type VersionLabel = string | number | bigint | null | undefined;

const PARSERS = { version: parseLoosely, semver: parseSemver, debian: parseDebian };

/**
 * Splits a label into its parts, or gives `undefined` if it is no version of that kind.
 *
 * @throws TypeError for a kind that is not one of versions, or a label that is no string, number or missing value.
 * @example
 * parseVersion('v1.24-rc1-alpine'); // => { name: '', release: [1, 24], isPreRelease: true, variant: 'alpine' }
 * parseVersion('latest'); // => undefined
 */
export function parseVersion(label: VersionLabel, kind?: VersionKind): ParsedVersion | undefined;
/** Splits a tag into its parts. This form lets you write `labels.map(parseVersion)`. */
export function parseVersion(label: VersionLabel, index: number, labels: unknown): ParsedVersion | undefined;
export function parseVersion(label: VersionLabel, kind: VersionKind | number = tag): ParsedVersion | undefined {
  return parserOf(typeof kind === 'number' ? tag : kind)(spell(label, 'parseVersion takes a string'));
}

export function parserOf(kind: VersionKind): VersionScheme['parse'] {
  if (kind === 'version' || kind === 'semver' || kind === 'debian') return PARSERS[kind];
  if (typeName(kind) === 'VersionScheme') return kind.parse;
  throw badValue('kind', kind, '"version", "semver", "debian" or a scheme from "alphadecimal/versions"');
}

/** A missing value becomes the empty string, which is no version of any kind. */
export function spell(label: unknown, rule: string): string {
  if (typeof label === 'string' || typeof label === 'number' || typeof label === 'bigint') return String(label);
  if (label === null || label === undefined) return '';
  throw new TypeError(`${rule}, but got ${show(label)}`);
}

function parseSemver(label: string): ParsedVersion | undefined {
  return isSemver(label) ? plainVersion(label, /^[^+-]*-/.test(label)) : undefined;
}

/** A `~` also marks a repacked source or a backport, and after a `+` it starts the version of a bundled component. */
const TILDE_OF_PRE_RELEASE = /[^+]~(?!dfsg|ds|repack|cs|deb|bpo)/i;

/** A `~` in the revision stands for a backport, and no pre-release. */
function parseDebian(label: string): ParsedVersion | undefined {
  const upstream = label.slice(upstreamStart(label), upstreamEnd(label));
  return /^\d[a-z\d.+~:-]*$/i.test(upstream) ? plainVersion(upstream, TILDE_OF_PRE_RELEASE.test(upstream)) : undefined;
}

/** For the kind `'version'`, whose digits may be those of any script. */
function parseLoosely(label: string): ParsedVersion | undefined {
  const start = releaseStart(label);
  if (start === label.length) return undefined;
  let suffix = endOfAll(label, start, DIGIT);
  while (continuesRelease(label, suffix)) suffix = endOfAll(label, suffix + 1, DIGIT);
  let name = nameEnd(label, start);
  for (let traits; name > 0 && !isWordCharacter((traits = traitsBefore(label, name)));) name -= widthOf(traits);
  return {
    name: label.slice(0, name),
    release: label.slice(start, suffix).split('.').map(valueOf),
    isPreRelease: releaseRank(label, suffix) === 0,
    variant: '',
  };
}

const valueOf = (digits: string): number =>
  Number([...digits].map((digit) => digitValue(digit.codePointAt(0)!)).join(''));
