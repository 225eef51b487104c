// The order of NuGet's default comparer: SemVer with up to four numbers, and with no regard for case.

import type { ParsedVersion, VersionScheme } from '../options/types';
import { ABOVE_NUMBERS, createScheme, marker, number, plainVersion, withoutOuterBlanks, word } from './scheme';

const VERSION = /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.(\d+))?(?:-([a-z\d.-]+))?(?:\+([a-z\d.-]+))?$/i;

// The markers.
const END = 0;
const NEGATIVE = 1;
const PRE_RELEASE = 2;
const RELEASE = 3;

/** NuGet takes an identifier for a number only if it fits in 32 bits. */
const INTEGER_LIMIT = 2 ** 31;

/**
 * The kind for NuGet packages. A label that is no such version comes first.
 *
 * @example
 * sort(['1.0.0.1-alpha', '1.0', '1.0.0-BETA'], { kind: nuget }); // => ['1.0.0-BETA', '1.0', '1.0.0.1-alpha']
 */
export const nuget: VersionScheme = /* @__PURE__ */ createScheme('nuget', keyOf, parse);

function keyOf(label: string): string {
  const [, major, minor = '', patch = '', revision = '', preRelease, build] =
    VERSION.exec(withoutOuterBlanks(label)) ?? [];
  const identifiers = preRelease?.split('.') ?? [];
  if (!major || build?.split('.').includes('') || identifiers.some((each) => /^(?:0\d+)?$/.test(each))) return '';
  const release = number(major) + number(minor) + number(patch) + number(revision);
  if (!preRelease) return release + marker(RELEASE);
  return release + marker(PRE_RELEASE) + identifiers.map(keyOfIdentifier).join('') + marker(END);
}

function keyOfIdentifier(identifier: string): string {
  const value = /^-?\d+$/.test(identifier) ? Number(identifier) : NaN;
  if (value >= 0 && value < INTEGER_LIMIT) return number(String(value));
  if (value < 0 && value >= -INTEGER_LIMIT) return marker(NEGATIVE) + number(String(INTEGER_LIMIT + value));
  return ABOVE_NUMBERS + word(identifier.toLowerCase());
}

function parse(label: string): ParsedVersion | undefined {
  return keyOf(label) ? plainVersion(withoutOuterBlanks(label), /^[^+-]*-/.test(label)) : undefined;
}
