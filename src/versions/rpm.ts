// The order of RPM. A label is `epoch:version-release`, and the epoch and the release are optional.

import { digitsEnd } from '../kinds/ascii-numbers';
import { epochEnd, upstreamEnd } from '../kinds/debian';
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

function keyOf(label: string): string {
  const start = versionStart(label);
  const end = upstreamEnd(label);
  const epoch = number(label.slice(0, epochEnd(start)));
  const release = end < label.length ? keyOfPart(label.slice(end + 1)) : marker(NO_RELEASE);
  return epoch + keyOfPart(label.slice(start, end)) + release;
}

/** The version follows the first colon, if only digits precede that. Unlike in Debian, the epoch may be empty. */
function versionStart(label: string): number {
  const colon = label.indexOf(':');
  return colon >= 0 && digitsEnd(label, 0) === colon ? colon + 1 : 0;
}

/** All but ASCII digits, ASCII letters, `~` and `^` only separates. */
function keyOfPart(part: string): string {
  const tokens = part.match(/\d+|[a-zA-Z]+|[~^]/g) ?? [];
  let key = '';
  // An iterator is slow on a first call.
  for (let n = 0; n < tokens.length; n++) {
    const token = tokens[n]!;
    if (token === '~' || token === '^') key += marker(token === '~' ? TILDE : CARET);
    else key += isDigits(token) ? number(token) : marker(WORD) + word(token);
  }
  return key + marker(END);
}

function parse(label: string): ParsedVersion | undefined {
  const version = label.slice(versionStart(label), upstreamEnd(label));
  return /\d/.test(version) ? plainVersion(version, version.includes('~')) : undefined;
}
