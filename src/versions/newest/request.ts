// The options of `newestVersion`, and their checked form.

import { readOptions } from '../../by/arguments';
import { badValue } from '../../errors/show';
import { selectorOf } from '../../options/selector';
import { spell, type VersionKind } from '../parse';
import { tag } from '../tag';
import { type Candidate, type Rules, rulesOf } from './candidates';

/**
 * The options of `newestVersion`, other than `by`.
 *
 * @example
 * const update: NewestOptions = { after: '16.1-alpine', within: '16' };
 * newestVersion(['16.4-alpine', '16.5', '17.0-alpine'], update); // => '16.4-alpine'
 */
export interface NewestOptions {
  /** What the labels are. Default `tag`. */
  kind?: VersionKind | undefined;
  /** Whether pre-releases count too. Default `false`. */
  preReleases?: boolean | undefined;
  /** Only labels with the name and the variant of this one count. It may also be a name alone. */
  like?: string | undefined;
  /** Only labels that are later than this one count. It stands for `like` unless that is given. */
  after?: string | undefined;
  /** Only labels that are earlier than this one count. It stands for `like` unless that is given. */
  before?: string | undefined;
  /** Only labels whose release starts with these numbers count, such as `'16'` or `'2.3'`. */
  within?: string | undefined;
}

export interface Request {
  rules: Rules;
  preReleases: boolean;
  like: string | undefined;
  after: Candidate | undefined;
  before: Candidate | undefined;
  within: number[];
  labelOf: (item: unknown) => string;
}

const OPTION_NAMES = ['kind', 'preReleases', 'like', 'after', 'before', 'within', 'by'];

export const A_LABEL = 'a label with a version in it';

/** The ways in which package managers write a range: `^1.2`, `app@~1.2`, `>=1`, `1 - 2`, `[1,2)` and `1.x`. */
const RANGE = /(?:^|[@ ])[\^~=*]|[<>]|==|~=|\|\||\d - \d|^[[(][\d,]|^v?\d+(?:\.\d+)?(?:\.[x*+]){1,2}$/i;

export function readRequest(options: unknown): Request {
  const given = readOptions('newestVersion', options, OPTION_NAMES);
  const { kind = tag, preReleases = false } = given as NewestOptions;
  if (typeof preReleases !== 'boolean') throw badValue('preReleases', preReleases, 'true or false');
  const [like, after, before] = ['like', 'after', 'before'].map((name) => checkLabel(name, given[name]));
  const rules = rulesOf(kind, [like, after, before]);
  const readBound = (name: string, label: string | undefined): Candidate | undefined => {
    const bound = label === undefined ? undefined : rules.read(label);
    if (label !== undefined && !bound) throw badValue(name, label, A_LABEL);
    return bound;
  };
  if (!rules.hasNames) readBound('like', like);
  const select = selectorOf(given.by, 'a property name, an index or a function');
  return {
    rules,
    preReleases,
    like,
    after: readBound('after', after),
    before: readBound('before', before),
    within: readLine(given.within),
    labelOf: (item) =>
      select
        ? spell(select(item), 'Option "by" must pick a string')
        : spell(item, 'Without the option "by", newestVersion takes strings'),
  };
}

function checkLabel(name: string, label: unknown): string | undefined {
  if (label === undefined) return undefined;
  if (typeof label !== 'string' || !label.trim()) throw badValue(name, label, A_LABEL);
  refuseRange(name, label);
  return label;
}

function refuseRange(name: string, range: string): void {
  if (!RANGE.test(range)) return;
  const [version = '1.2.3'] = /\d+(?:\.\d+)*/.exec(range) ?? [];
  const staysOnMinor = /~|^\D*0\.|\d\.\d+\.[x*+]/i.test(range);
  const line = version.split('.', staysOnMinor ? 2 : 1).join('.');
  const hint = `. To find an update in one line, use { within: '${line}', after: '${version}' }`;
  throw badValue(name, range, 'one version and no range', hint);
}

function readLine(within: unknown): number[] {
  if (within === undefined) return [];
  if (typeof within === 'string' && /^v?\d+(?:[-._]\d+)*$/i.test(within)) return within.match(/\d+/g)!.map(Number);
  if (typeof within === 'string') refuseRange('within', within);
  throw badValue('within', within, 'a string with the first numbers of a release, such as "16" or "2.3"');
}
