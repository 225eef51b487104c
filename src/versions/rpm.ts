// The order of RPM. A label is `epoch:version-release`, and the epoch and the release are optional.

import type { ParsedVersion, VersionScheme } from '../options/types';
import { createScheme, isDigits, marker, number, plainVersion, word } from './scheme';

// The markers: 1.0~rc1, 1.0, 1.0^git1, 1.0a, and then 1.0.1.
const NO_RELEASE = 0;
const TILDE = 1;
const END = 2;
const CARET = 3;
const WORD = 4;

/**
 * The kind for RPM packages. Any string is a label.
 *
 * @example
 * sort(['1:0.9-1', '1.0-1', '1.0~rc1-1'], { kind: rpm }); // => ['1.0~rc1-1', '1.0-1', '1:0.9-1']
 */
export const rpm: VersionScheme = /* @__PURE__ */ createScheme('rpm', keyOf, parse);

function split(label: string): { epoch: string; version: string; release: string | undefined } {
  const [prefix = '', epoch = ''] = /^(\d*):/.exec(label) ?? [];
  const hyphen = label.lastIndexOf('-');
  const version = label.slice(prefix.length, hyphen < 0 ? undefined : hyphen);
  return { epoch, version, release: hyphen < 0 ? undefined : label.slice(hyphen + 1) };
}

function keyOf(label: string): string {
  const { epoch, version, release } = split(label);
  return number(epoch) + keyOfPart(version) + (release === undefined ? marker(NO_RELEASE) : keyOfPart(release));
}

/** All but ASCII digits, ASCII letters, `~` and `^` only separates. */
function keyOfPart(part: string): string {
  let key = '';
  for (const token of part.match(/\d+|[a-z]+|[~^]/gi) ?? []) {
    if (token === '~' || token === '^') key += marker(token === '~' ? TILDE : CARET);
    else key += isDigits(token) ? number(token) : marker(WORD) + word(token);
  }
  return key + marker(END);
}

function parse(label: string): ParsedVersion | undefined {
  const { version } = split(label);
  return /\d/.test(version) ? plainVersion(version, version.includes('~')) : undefined;
}
