// The order of Composer: composer/semver brings a label into a normal form, and PHP's `version_compare` orders those.

import type { ParsedVersion, VersionScheme } from '../options/types';
import { ABOVE_NUMBERS, createScheme, isDigits, marker, number, plainVersion, withoutOuterBlanks } from './scheme';

/** PHP knows a word by its start. Marker 0 is for a word that it does not know, and the next markers are for these. */
const STARTS_OF_WORDS = [/^dev/, /^a/, /^b/, /^(?:RC|rc)/];
const END = 5;

const UP_TO_FOUR_NUMBERS = /^v?(\d{1,5}(?:\.\d+){0,3})$/i;
const DATE = /^v?(\d{4}(?:[.:-]?\d\d){1,6}(?:[.:-]?\d{1,3})?)$/i;
const NUMBERED_BRANCH = /^v?(\d+(?:\.(?:\d+|[x*])){0,3})\s*[.-]?dev$/i;
/** In turn: the numbers, a stage, the numbers of that stage, and `dev`. */
const STAGED = /^(v?[\d.:-]*\d)[._-]?(?:(stable|alpha|a|beta|b|rc|patch|pl|p)([\d.-]*\d)?)?([.-]?dev)?$/i;

/** What an `x` in the name of a branch stands for. */
const ANY = '9999999';

/**
 * The kind for Composer packages. A label that Composer refuses comes first, and then branches such as `dev-main`.
 *
 * @example
 * sort(['1.0-p1', '1.0', '1.0-RC1', 'v1.0-beta2'], { kind: composer }); // => ['v1.0-beta2', '1.0-RC1', '1.0', '1.0-p1']
 */
export const composer: VersionScheme = /* @__PURE__ */ createScheme('composer', keyOf, parse);

function keyOf(label: string): string {
  return tokensOf(label)?.map(keyOfToken).join('').concat(marker(END)) ?? '';
}

function keyOfToken(token: string): string {
  if (isDigits(token)) return number(token);
  if (token.startsWith('p')) return ABOVE_NUMBERS;
  return marker(1 + STARTS_OF_WORDS.findIndex((start) => start.test(token)));
}

/** The numbers and words of the normal form, or none if Composer refuses the label. */
function tokensOf(label: string): string[] | undefined {
  const text = withoutOuterBlanks(label)
    .replace(/^([^,\s]+) +as +[^,\s]+$/, '$1')
    .replace(/@(?:stable|rc|beta|alpha|dev)$/i, '');
  if (/^(?:master|trunk|default)$/.test(text)) return ['dev', text];
  // To PHP, a symbol after a digit starts a word that it does not know.
  if (/^dev-/i.test(text)) return `dev${text.slice(3)}`.replace(/(\d)[^\w.+-]/g, '$1x').match(/\d+|[a-z]+/gi)!;
  const version = text.replace(/^([^,\s+]+)\+\S+$/, '$1');
  return tokensOfRelease(version) ?? tokensOfBranch(version);
}

function tokensOfRelease(version: string): string[] | undefined {
  const [, numbers = '', stage = '', stageNumbers = '', dev] = STAGED.exec(version) ?? [];
  const plain = UP_TO_FOUR_NUMBERS.exec(numbers)?.[1]!.split('.');
  const release = plain ? padded(plain, '0') : DATE.exec(numbers)?.[1]!.split(/\D/);
  if (!release || /[.-]{2}/.test(stageNumbers)) return undefined;
  if (stage === 'stable') return release;
  return release.concat(stage ? stage.toLowerCase() : [], stageNumbers.match(/\d+/g) ?? [], dev ? 'dev' : []);
}

function tokensOfBranch(version: string): string[] | undefined {
  const parts = NUMBERED_BRANCH.exec(version)?.[1]!.split('.');
  return parts && [...padded(parts, ANY).map((part) => (isDigits(part) ? part : ANY)), 'dev'];
}

const padded = (parts: string[], filler: string): string[] => [0, 1, 2, 3].map((n) => parts[n] ?? filler);

function parse(label: string): ParsedVersion | undefined {
  const tokens = tokensOf(label);
  if (!tokens || !isDigits(tokens[0]!)) return undefined;
  return plainVersion(
    withoutOuterBlanks(label),
    tokens.some((token) => /^(?:dev|a|b|rc)/.test(token)),
  );
}
