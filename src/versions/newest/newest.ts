// `newestVersion`. It reads the labels, chooses one series of them, and gives the newest of that within the bounds.

import { badValue, show } from '../../errors/show';
import { compareText } from '../../kinds/text';
import { DEFAULT_ORDERING } from '../../options/ordering';
import type { By } from '../../options/types';
import type { VersionLabel } from '../parse';
import { plainTag } from '../tag-parts';
import type { Candidate } from './candidates';
import { formsBeside, ofOneForm } from './forms';
import { A_LABEL, type NewestOptions, readRequest, type Request } from './request';
import { chooseFamily, chooseVariant } from './series';
import { spellName } from './spelling';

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
  const request = readRequest(options);
  if (typeof items === 'string' || typeof items?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`newestVersion takes a list of labels, but got ${show(items)}`);
  }
  const list = [...items];
  const labels = list.map(request.labelOf);
  let newest: Candidate | undefined;
  for (const candidate of wantedSeries(labels, request)) {
    if (isInBounds(candidate, request) && (!newest || isNewer(candidate, newest, request))) newest = candidate;
  }
  return newest && list[labels.indexOf(newest.label)];
}

/** The bounds play no part here, or `within: '9'` could lead to another package that happens to have a version 9. */
function wantedSeries(labels: string[], { rules, preReleases, like, after, before }: Request): Candidate[] {
  const all = labels
    .map(rules.read)
    .filter((each): each is Candidate => each !== undefined && (preReleases || !each.isPreRelease));
  const likeLabel = like === undefined ? undefined : rules.read(like);
  const name = like === undefined ? undefined : nameAlone(like, likeLabel, all, labels);
  const model = (name === undefined ? likeLabel : undefined) ?? after ?? before;

  const family = name === undefined ? chooseFamily(all, model) : all.filter((each) => each.name === name);
  const variant = model?.variant ?? chooseVariant(family);
  const formOf = formsBeside(family);
  const series = family.filter((each) => each.variant === variant);
  return ofOneForm(series, formOf, model && formOf(after ?? before ?? model));
}

/** Gives the name that `like` is, or `undefined` if it is a whole label. A name such as `7zip` reads as both. */
function nameAlone(
  like: string,
  asLabel: Candidate | undefined,
  all: Candidate[],
  labels: string[],
): string | undefined {
  const name = spellName(plainTag(like));
  const isKnown = all.some((each) => each.name === name);
  if (asLabel) {
    return isKnown && !all.some((each) => each.name === asLabel.name && each.variant === asLabel.variant)
      ? name
      : undefined;
  }
  // A package may have no release yet. But `latest` or `alpine` is a mistake, which must not pass for "no update".
  const isMistake = !isKnown && (labels.includes(like) || all.some(({ variant }) => variant === name));
  if (isMistake) throw badValue('like', like, `a name, or ${A_LABEL}`);
  return name;
}

function isInBounds(candidate: Candidate, { rules, after, before, within }: Request): boolean {
  const against = (bound: Candidate): number =>
    rules.compare(candidate, bound) ||
    (candidate.build && bound.build ? compareText(candidate.build, bound.build, DEFAULT_ORDERING) : 0);
  return (
    within.every((part, n) => part === (candidate.release[n] ?? 0)) &&
    (!after || against(after) > 0) &&
    (!before || against(before) < 0)
  );
}

/** Of two spellings of one version, `7.0.0` wins over the alias `v7`. Otherwise the one that `sort` puts last does. */
function isNewer(a: Candidate, b: Candidate, { rules }: Request): boolean {
  const isDotted = ({ release }: Candidate): number => Number(release.length > 1);
  return (rules.compare(a, b) || isDotted(a) - isDotted(b) || compareText(a.label, b.label, DEFAULT_ORDERING)) > 0;
}
