// The order of PEP 440.

import type { ParsedVersion, VersionScheme } from '../options/types';
import { createScheme, marker, number, plainVersion, word } from './scheme';

/**
 * In turn: the epoch, the release, a pre-release, a post-release in either spelling, a development release, a local
 * version.
 */
const VERSION =
  /^[\t-\r ]*v?(?:(\d+)!)?(\d(?:[\d.]*\d)?)(?:[-_.]?(alpha|a|beta|b|rc|c|preview|pre)[-_.]?(\d*))?(?:-(\d+)|[-_.]?(?:post|rev|r)[-_.]?(\d*))?(?:[-_.]?dev[-_.]?(\d*))?(?:\+([\w.-]+))?[\t-\r ]*$/i;

// The markers. Whatever part of a version they follow, they have this order: 1.0.dev1, 1.0a1, 1.0, 1.0+x, 1.0.post1.
const DEV = 0;
const ALPHA = 1;
const BETA = 2;
const CANDIDATE = 3;
const END = 4;
const LOCAL = 5;
const POST = 6;

/**
 * The kind for Python packages, in the order of PEP 440. A label that is no such version comes first.
 *
 * @example
 * sort(['1!0.5', '2.0', '1.0-1', '1.0', '1.0rc1'], { kind: python }); // => ['1.0rc1', '1.0', '1.0-1', '2.0', '1!0.5']
 */
export const python: VersionScheme = /* @__PURE__ */ createScheme('python', keyOf, parse);

function keyOf(label: string): string {
  const [, epoch = '', release, phase, pre = '', barePost, post = barePost, dev, local] = VERSION.exec(label) ?? [];
  const parts = release?.split('.');
  const localParts = local?.toLowerCase().split(/[-_.]/);
  if (!parts || parts.includes('') || localParts?.includes('')) return '';
  while (Number(parts[parts.length - 1]) === 0) parts.pop();

  let key = number(epoch);
  for (const part of parts) key += number(part);
  if (phase) key += marker(/^a/i.test(phase) ? ALPHA : /^b/i.test(phase) ? BETA : CANDIDATE) + number(pre);
  if (post !== undefined) key += marker(POST) + number(post);
  if (dev !== undefined) key += marker(DEV) + number(dev);
  // In a local version, a word precedes a number, so its marker also serves to set off each word.
  if (localParts)
    key +=
      marker(LOCAL) + localParts.map((part) => (/\D/.test(part) ? marker(LOCAL) + word(part) : number(part))).join('');
  return key + marker(END);
}

function parse(label: string): ParsedVersion | undefined {
  if (!keyOf(label)) return undefined;
  const [, , release = '', phase, , , , dev] = VERSION.exec(label)!;
  return plainVersion(release, phase !== undefined || dev !== undefined);
}
