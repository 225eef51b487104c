// Labels of one name are a family, and those of one name and one variant are a series. Only the labels of one series
// are ever compared, and this chooses that series.

import { show } from '../../errors/show';
import { isSureStage } from '../tag-words';
import type { Candidate } from './candidates';
import { ofOneForm } from './forms';

/** A name with this share of the labels may be that of a repository's main package. */
const MAIN_SHARE = 0.9;

/** One or two releases that only a variant has may be trials. With this many, the plain series has ended. */
const RELEASES_AFTER_THE_END = 3;

const SERIES_SHOWN = 3;

/** Gives the labels with the name of `model`, or else those of the name that leaves no doubt. */
export function chooseFamily(all: Candidate[], model: Candidate | undefined): Candidate[] {
  if (model?.name) return all.filter(({ name }) => name === model.name);
  const families = groupBy(all, 'name');
  if (families.length < 2) return all;
  const largest = families[0]!;
  const unnamed = all.filter(({ name }) => !name);
  // A bare version asks for the labels with no name, unless those are strays that ended before it.
  const reachesModel = model && unnamed.some((candidate) => compareReleases(candidate, model) >= 0);
  if (reachesModel || unnamed.length === largest.length) return unnamed;
  if (isMain(largest, all)) return largest;
  if (model && unnamed.length > 0) return unnamed;
  throw whichSeries(families);
}

/** A name such as that of curl's `rc-8_22_0-2` is no rival for the newest release. */
function isMain(family: Candidate[], all: Candidate[]): boolean {
  if (family.length < MAIN_SHARE * all.length) return false;
  const newest = withGreatestRelease(ofOneForm(family));
  return ofOneForm(all).every((other) => isSureStage(other.name) || compareReleases(other, newest) <= 0);
}

/** Gives the only variant of a family, or else the empty one of its plain labels. */
export function chooseVariant(family: Candidate[]): string {
  const allSeries = groupBy(ofOneForm(family), 'variant');
  if (allSeries.length < 2) return allSeries[0]?.[0]!.variant ?? '';
  const plain = allSeries.find(([first]) => !first!.variant);
  if (!plain) throw whichSeries(allSeries);
  const end = withGreatestRelease(plain);
  const goingOn = allSeries.filter((series) => countReleasesAfter(end, series) >= RELEASES_AFTER_THE_END);
  if (goingOn.length > 0) throw whichSeries([plain, ...goingOn]);
  return '';
}

/** The tags `2`, `2.1` and `2.1.3` of an image are one release, so only the labels with the most numbers count. */
function countReleasesAfter(end: Candidate, series: Candidate[]): number {
  const later = series.filter((candidate) => compareReleases(candidate, end) > 0);
  const releasesByLength: Set<string>[] = [];
  for (const { release } of later) (releasesByLength[release.length] ??= new Set()).add(release.join());
  return releasesByLength.reduce((most, { size }) => Math.max(most, size), 0);
}

/** The largest group comes first. */
function groupBy(candidates: Candidate[], part: 'name' | 'variant'): Candidate[][] {
  const groups = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    if (!groups.get(candidate[part])?.push(candidate)) groups.set(candidate[part], [candidate]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

function compareReleases({ release: a }: Candidate, { release: b }: Candidate): number {
  for (let n = 0; n < a.length || n < b.length; n++) {
    const order = (a[n] ?? 0) - (b[n] ?? 0);
    if (order) return order;
  }
  return 0;
}

const withGreatestRelease = (candidates: Candidate[]): Candidate =>
  candidates.reduce((greatest, candidate) => (compareReleases(candidate, greatest) > 0 ? candidate : greatest));

function whichSeries(groups: Candidate[][]): TypeError {
  const shown = groups.slice(0, SERIES_SHOWN).map((group) => show(withGreatestRelease(group).label));
  if (groups.length > SERIES_SHOWN) shown.push(`${groups.length - SERIES_SHOWN} more`);
  const series = `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
  return new TypeError(`Option "like" is needed, to choose among the series of ${series}`);
}
