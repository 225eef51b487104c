// The parts of a version in Maven or Gradle. Their orders know too few words to tell a pre-release or a variant, so
// this follows the habits of those who publish there.

import type { ParsedVersion } from '../options/types';
import { hasHash, withHashesAsWords } from './hashes';
import { asciiLowerCase, plainVersion } from './scheme';

/** Each match is a word, and the digit that follows it if there is one. */
const WORDS = /[^-_.+\d]+\d?/g;

const STAGE = /^(?:(?:dev|alpha|beta|milestone|preview|ea|eap|rc|cr|snapshot)\d?|[abm]\d)$/;

/** A repository puts the time and a counter in the place of `SNAPSHOT`. */
const SNAPSHOT_TIME = /-\d{8}\.\d{6}-\d+$/;

/** These mark a release or a fix to it, as in `5.3.RELEASE`, `2.5.6.SEC03` and Jetty's `9.4.54.v20240208`. */
const NO_VARIANT = /^(?:[a-z]|final|ga|release|sp|sr|sec|patch|fix|hotfix|update|rev|build)\d?$/;

export function parseArtifact(label: string): ParsedVersion | undefined {
  if (!/\d/.test(label)) return undefined;
  const text = withHashesAsWords(asciiLowerCase(label));
  const words = [...text.matchAll(WORDS)];
  const version = plainVersion(text, SNAPSHOT_TIME.test(text) || words.some(([word]) => STAGE.test(word)));
  const endsVariant = (word: string): boolean => STAGE.test(word) || hasHash(word);
  const start = words.findIndex(([word]) => !endsVariant(word) && !NO_VARIANT.test(word));
  // A label such as `Hoxton.SR1` has no release that a variant could follow.
  if (start < 0 || version.release.length === 0) return version;
  const next = words.slice(start).find(([word]) => endsVariant(word));
  return { ...version, variant: label.slice(words[start]!.index, next?.index).replace(/[-_.+]$/, '') };
}
