// Turns flags into the library's options. The library judges them, and the messages here speak of flags.

import { type Collation, createComparator, type Options } from 'alphadecimal';
import * as versions from 'alphadecimal/versions';
import type { CommandLine, GivenFlag } from './command-line';
import type { Flags } from './flags';

interface Translation {
  toOptions: (value: string | undefined, collation: Collation | undefined) => Record<string, unknown>;
  /** The values that the flag takes, in words. */
  takes?: string;
}

const SCHEMES = Object.values(versions).filter((exported) => typeof exported !== 'function');

const NAMED_KINDS = ['text', 'path', 'version', 'semver', 'debian'] as const;
export const KIND_NAMES = [...NAMED_KINDS, ...SCHEMES.map(({ name }) => name)];

export const kindNamed = (wanted: string | undefined): Options['kind'] =>
  NAMED_KINDS.find((name) => name === wanted) ?? SCHEMES.find(({ name }) => name === wanted);

const TRANSLATIONS: Partial<Record<keyof Flags, Translation>> = {
  kind: {
    toOptions: (kind) => ({ kind: kindNamed(kind) ?? kind }),
    takes: `text, path, version, semver or debian, or one of ${SCHEMES.map(({ name }) => name).join(', ')}`,
  },
  versions: { toOptions: () => ({ kind: 'version' }) },
  paths: { toOptions: () => ({ kind: 'path' }) },
  directories: { toOptions: (directories) => ({ kind: 'path', directories }), takes: 'first, last or mixed' },
  ordinal: { toOptions: () => ({ alpha: 'ordinal' }) },
  locale: { toOptions: (locale) => ({ locale }), takes: 'a language tag such as sv or de-AT' },
  collation: { toOptions: (_, alpha) => ({ alpha }) },
  'no-tie-break': { toOptions: () => ({ tieBreak: false }) },
  'leading-zeros': { toOptions: (leadingZeros) => ({ leadingZeros }), takes: 'first or last' },
  'eager-zeros': { toOptions: () => ({ eagerZeros: true }) },
  signed: { toOptions: () => ({ signed: true }) },
  'signed-anywhere': { toOptions: () => ({ signed: 'anywhere' }) },
  exponent: { toOptions: () => ({ exponent: true }) },
  decimal: { toOptions: (decimal) => ({ decimal }), takes: 'a dot or a comma' },
  thousands: { toOptions: (thousands) => ({ thousands }), takes: "a comma, a dot, a space, _ or '" },
};

export const OPTION_FLAGS = Object.keys(TRANSLATIONS) as (keyof Flags)[];

/** The options for text. A flag that is given twice has its last value. */
export async function toOptions({ flags, given }: CommandLine): Promise<Options> {
  const collation = flags.collation === undefined ? undefined : await collationOfFlag(flags.collation);
  const parts = Object.entries(TRANSLATIONS).flatMap(([name, { toOptions, takes }]) => {
    const flag = given.filter((other) => other.name === name).at(-1);
    if (!flag) return [];
    const options: Options = toOptions(flag.value, collation);
    if (!isValid(options)) throw new Error(`${flag.rawName} takes ${takes}, but got ${JSON.stringify(flag.value)}`);
    return [{ shown: showFlag(flag), options }];
  });
  // A kind of version has no use for these two separators, but another column may have.
  const hasSeveralColumns = [...(flags.key ?? []), ...(flags.by ?? []).flatMap((names) => names.split(','))].length > 1;
  const isForAmounts = ({ kind }: Options, { decimal, thousands }: Options): boolean =>
    hasSeveralColumns && Boolean(kind) && Boolean(decimal ?? thousands);
  for (const [n, first] of parts.entries()) {
    const rival = parts
      .slice(n + 1)
      .find(({ options }) => !isForAmounts(first.options, options) && clash(first.options, options));
    if (rival) throw new Error(`${first.shown} cannot go with ${rival.shown}`);
  }
  const options = parts.reduce<Options>((all, part) => ({ ...all, ...part.options }), {});
  // Intl would quietly use the host's locale instead.
  if (options.locale && Intl.Collator.supportedLocalesOf(options.locale).length === 0) {
    throw new Error(`Unknown locale ${JSON.stringify(options.locale)}`);
  }
  return options;
}

async function collationOfFlag(tag: string): Promise<Collation> {
  const { loadCollation } = await import('alphadecimal/collations/load');
  try {
    return await loadCollation(tag);
  } catch (cause) {
    const known = 'a language tag such as sv or de-u-co-phonebk, or root';
    throw new Error(`--collation takes ${known}, but got ${JSON.stringify(tag)}`, { cause });
  }
}

/** The options for a column of that kind: all that the kind can take. */
export function withKind(options: Options, kind: Options['kind']): Options {
  if (isValid({ ...options, kind })) return { ...options, kind };
  const taken = Object.entries(options).filter(([name, value]) => isValid({ [name]: value as unknown, kind }));
  return { ...Object.fromEntries(taken), kind };
}

function showFlag({ name, rawName, value }: GivenFlag): string {
  if (name === 'signed-anywhere') return '--signed=anywhere';
  return value === undefined ? rawName : `${rawName} ${value}`;
}

function clash(a: Options, b: Options): boolean {
  const disagree = (name: 'kind' | 'alpha'): boolean =>
    a[name] !== undefined && b[name] !== undefined && a[name] !== b[name];
  return disagree('kind') || disagree('alpha') || !isValid({ ...a, ...b });
}

function isValid(options: Options): boolean {
  try {
    createComparator(options);
    return true;
  } catch {
    return false;
  }
}
