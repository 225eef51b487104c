// `newestVersion`. Labels of one name and one variant are a series, and only those of a series are ever compared.

import { readOptions } from '../by/arguments';
import { compareDebian, compareSemver, compareVersions } from '../comparators/presets';
import { badValue, show } from '../errors/show';
import { compareByKeys } from '../kinds/scheme';
import { releaseStart } from '../kinds/version-parts';
import { DEFAULT_ORDERING } from '../options/ordering';
import { selectorOf } from '../options/selector';
import type { By, Comparator, ParsedVersion } from '../options/types';
import { parserOf, spell, type VersionKind, type VersionLabel } from './parse';
import { tag } from './tag';
import { plainTag } from './tag-parts';

/**
 * The options of `newestVersion`, other than `by`.
 *
 * @example
 * const forAlpine: NewestOptions = { like: '1.0-alpine' };
 * newestVersion(['1.9-alpine', '1.10'], forAlpine); // => '1.9-alpine'
 */
export interface NewestOptions {
  /** What the labels are. Default `tag`. */
  kind?: VersionKind | undefined;
  /** Whether pre-releases count too. Default `false`. */
  preReleases?: boolean | undefined;
  /** Only labels with the name and the variant of this one count. */
  like?: string | undefined;
}

/** The newest item of a series so far. */
interface Leader {
  item: unknown;
  label: string;
  version: ParsedVersion;
}

/** All the labels of one name. */
interface Family {
  count: number;
  leadersByVariant: Map<string, Leader>;
}

const SERIES_SHOWN = 3;

/**
 * Gives the newest of the labels, or `undefined` if none is a version. It leaves out pre-releases unless you ask.
 *
 * @throws TypeError for bad options, or if the labels are of several series and `like` has to choose.
 * @example
 * newestVersion(['v1.9.3', 'v2.0.0', 'nightly', 'v3.0.0-rc.2', 'backup-2031.01.05']); // => 'v2.0.0'
 */
export function newestVersion<T extends VersionLabel>(
  labels: Iterable<T>,
  options?: NewestOptions & { by?: undefined },
): T | undefined;
/**
 * Gives the item with the newest label, or `undefined` if no label is a version. `by` picks the label of an item.
 *
 * @throws TypeError for bad options, or if the labels are of several series and `like` has to choose.
 * @example
 * newestVersion([{ tag: 'v1.10' }, { tag: 'v1.9' }], { by: 'tag' }); // => { tag: 'v1.10' }
 */
export function newestVersion<T>(items: Iterable<T>, options: NewestOptions & { by: By<T> }): T | undefined;
export function newestVersion(items: Iterable<unknown>, options?: unknown): unknown {
  const { kind, preReleases, wanted, labelOf } = readNewestOptions(options);
  if (typeof items === 'string' || typeof items?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`newestVersion takes a list of labels, but got ${show(items)}`);
  }
  const parse = parserOf(kind);
  const compare = orderInSeries(kind);
  const families = new Map<string, Family>();
  for (const item of items) {
    const label = labelOf(item);
    const version = parse(label);
    if (!version || (version.isPreRelease && !preReleases)) continue;
    const name = wordsOf(version.name);
    const variant = wordsOf(version.variant);
    const family = families.get(name) ?? { count: 0, leadersByVariant: new Map<string, Leader>() };
    families.set(name, family);
    family.count++;
    const leader = family.leadersByVariant.get(variant);
    if (!leader || (standingOf(version) - standingOf(leader.version) || compare(label, leader.label)) > 0) {
      family.leadersByVariant.set(variant, { item, label, version });
    }
  }
  if (!wanted) return chooseLeader(families)?.item;
  return families.get(wordsOf(wanted.name))?.leadersByVariant.get(wordsOf(wanted.variant))?.item;
}

function readNewestOptions(options: unknown) {
  const given = readOptions('newestVersion', options, ['kind', 'preReleases', 'like', 'by']);
  const { kind = tag, preReleases = false, like } = given as NewestOptions;
  if (typeof preReleases !== 'boolean') throw badValue('preReleases', preReleases, 'true or false');
  const wanted = typeof like === 'string' ? parserOf(kind)(like) : undefined;
  if (like !== undefined && !wanted) throw badValue('like', like, 'a label with a version in it');
  const select = selectorOf(given.by, 'a property name, an index or a function');
  const labelOf = (item: unknown): string =>
    select
      ? spell(select(item), 'Option "by" must pick a string')
      : spell(item, 'Without the option "by", newestVersion takes strings');
  return { kind, preReleases, wanted, labelOf };
}

function orderInSeries(kind: VersionKind): Comparator<string> {
  if (kind === 'semver') return compareSemver;
  if (kind === 'debian') return compareDebian;
  if (kind === 'version') {
    // This kind orders `app_2` and `app-1` by the spelling of their names, so the names are cut off first.
    return (a, b) => compareVersions(a.slice(releaseStart(a)), b.slice(releaseStart(b))) || compareVersions(a, b);
  }
  const compareLabels = compareByKeys(kind.keyOf);
  return (a, b) => compareLabels(a, b, DEFAULT_ORDERING);
}

/** What is the same in every spelling of a name or a variant, as in `OpenSSL_FIPS` and `openssl-fips`. */
function wordsOf(text: string): string {
  const tokens = plainTag(text).match(/\d+|[a-z\x80-\uffff]+/g) ?? [];
  return tokens.map((token) => token.replace(/^0+(?=\d)/, '')).join(' ');
}

/** A lone number is often a date or a build, so any release of more numbers stands above it. */
const standingOf = ({ release }: ParsedVersion): number => Math.min(release.length, 2);

/** Takes the one series that there is, or else the one with no name and no variant. */
function chooseLeader(families: Map<string, Family>): Leader | undefined {
  const all = [...families.values()];
  if (all.length === 0) return undefined;
  const unnamed = families.get('');
  const family = all.length === 1 ? all[0] : all.every(({ count }) => count <= (unnamed?.count ?? 0)) && unnamed;
  if (!family) throw whichSeries(all.sort((a, b) => b.count - a.count).map(plainestLeaderOf));
  const leaders = [...family.leadersByVariant.values()];
  if (leaders.length > 1 && !family.leadersByVariant.has('')) throw whichSeries(leaders);
  return plainestLeaderOf(family);
}

const plainestLeaderOf = ({ leadersByVariant }: Family): Leader =>
  leadersByVariant.get('') ?? [...leadersByVariant.values()][0]!;

function whichSeries(leaders: Leader[]): TypeError {
  const shown = leaders.slice(0, SERIES_SHOWN).map(({ label }) => show(label));
  if (leaders.length > SERIES_SHOWN) shown.push(`${leaders.length - SERIES_SHOWN} more`);
  const series = `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
  return new TypeError(`Option "like" is needed, to choose among the series of ${series}`);
}
