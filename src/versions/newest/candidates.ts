// How `newestVersion` reads and orders the labels of each kind.

import { compareDebianLabels } from '../../kinds/debian';
import { compareSemverLabels } from '../../kinds/semver';
import { compareVersion } from '../../kinds/version';
import { releaseStart as looseReleaseStart } from '../../kinds/version-parts';
import { DEFAULT_ORDERING } from '../../options/ordering';
import type { Comparator, ParsedVersion } from '../../options/types';
import { hasHash } from '../hashes';
import { parserOf, type VersionKind } from '../parse';
import { parseTag, takeKeyWithVersion } from '../tag';
import { plainTag, releaseEnd, releaseStart, suffixEnd } from '../tag-parts';
import { dayOfDashedDate, dayOfNumber } from './forms';
import { spellName, spellVariant, withEqualHashes } from './spelling';

/** A label that is a version. Its name and its variant are spelled as in all the labels of its series. */
export interface Candidate extends ParsedVersion {
  label: string;
  /** What `Rules.compare` goes by: the label without its name, or a key of that. */
  version: string;
  /** What follows a `+`, where that counts the builds of a version, as in `v1.28.5+k3s2`. Otherwise it is empty. */
  build: string;
  /** If the release is a date that does not count among versions, its day as in 20310105. Otherwise 0. */
  day: number;
  /** Whether the release is one number that could just count builds. */
  mayBeBuild: boolean;
}

export interface Rules {
  hasNames: boolean;
  read: (label: string) => Candidate | undefined;
  /** Gives 0 for two spellings of one version. */
  compare: Comparator<Candidate>;
}

const ORDERS = { version: compareVersion, semver: compareSemverLabels, debian: compareDebianLabels };

/** A lone number that is this large is no major version, even with a `v`. */
const LEAST_SURE_BUILD = 100_000;

/** The first of the `models` that is a version tells whether `dev` is a variant. */
export function rulesOf(kind: VersionKind, models: (string | undefined)[]): Rules {
  const parse = parserOf(kind);
  if (typeof kind === 'string') {
    const read = kind === 'version' ? readLoosely : (label: string) => candidateOf(label, parse(label), label);
    const compare = ORDERS[kind];
    const ordering = { ...DEFAULT_ORDERING, tieBreak: false };
    return { hasNames: kind === 'version', read, compare: (a, b) => compare(a.version, b.version, ordering) };
  }
  if (kind.name === 'tag') {
    const model = models.find((label) => label && parseTag(label)) ?? '';
    const hasDevVariant = parseTag(model, true)?.variant !== parseTag(model)?.variant;
    return { hasNames: true, read: (label) => readTag(label, hasDevVariant), compare: compareTags };
  }
  const read = (label: string) => candidateOf(label, parse(label), kind.keyOf(label));
  const isForArtifacts = kind.name === 'maven' || kind.name === 'gradle';
  return { hasNames: false, read: isForArtifacts ? (label) => asArtifact(read(label)) : read, compare: compareKeys };
}

function candidateOf(label: string, parsed: ParsedVersion | undefined, version: string): Candidate | undefined {
  if (!parsed) return undefined;
  const { name, release, isPreRelease, variant } = parsed;
  return { name, release, isPreRelease, variant, label, version, build: '', day: 0, mayBeBuild: false };
}

function asArtifact(candidate: Candidate | undefined): Candidate | undefined {
  if (!candidate) return undefined;
  const { variant, release } = candidate;
  return { ...candidate, variant: spellVariant(plainTag(variant)), day: dayOfNumber(release[0] ?? 0) };
}

function readLoosely(label: string): Candidate | undefined {
  const start = looseReleaseStart(label);
  const candidate = candidateOf(label, parserOf('version')(label), label.slice(start));
  return candidate && withHabits(candidate, start);
}

function readTag(label: string, hasDevVariant: boolean): Candidate | undefined {
  const parsed = parseTag(label, hasDevVariant);
  if (!parsed) return undefined;
  const text = plainTag(label);
  const start = releaseStart(text);
  const limit = suffixEnd(text, start);
  const suffix = text.slice(releaseEnd(text, start), limit);
  const build = text.slice(limit);

  // A hash says nothing about age, so all hashes get the same key, and a time after them decides.
  const key = takeKeyWithVersion(withEqualHashes(text.slice(start)), 0);
  const candidate = withHabits(candidateOf(label, parsed, key)!, start);
  candidate.variant = spellVariant(suffix, suffix.length - parsed.variant.length);
  candidate.build = hasHash(build) ? '' : build;
  // Jenkins numbers its releases by their commits, as in `1511.v2b4a_8c1f0e`.
  candidate.mayBeBuild &&= !(suffix.startsWith('.v') && hasHash(suffix));
  return candidate;
}

/** Fills in what labels that follow no standard need. The release starts at `start`. */
function withHabits(candidate: Candidate, start: number): Candidate {
  const { label, release } = candidate;
  const [major = 0] = release;
  const isLone = release.length === 1;
  const hasV = /v[._]?$/i.test(label.slice(Math.max(start - 2, 0), start));
  candidate.name &&= spellName(plainTag(label).slice(0, candidate.name.length));
  candidate.day = isLone ? dayOfNumber(major) : dayOfDashedDate(label.slice(start));
  candidate.mayBeBuild = isLone && (!hasV || major >= LEAST_SURE_BUILD);
  return candidate;
}

const compareKeys = (a: Candidate, b: Candidate): number =>
  a.version < b.version ? -1 : a.version > b.version ? 1 : 0;

/** The days come first, since `20300105` would follow `2031-01-05` by its number. */
const compareTags = (a: Candidate, b: Candidate): number => (a.day && b.day && a.day - b.day) || compareKeys(a, b);
