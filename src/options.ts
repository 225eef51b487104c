// Checks options once, so that nothing after this file has to.

import { type KindName, kindNamed, KINDS } from './kinds/table';
import { badValue, show, typeName } from './show';
import type { Options } from './types';

/** One value of each item, and how it compares. */
export interface Column {
  /** Gets the value from an item, unless the value is the item itself. */
  select: Selector | undefined;
  options: Options;
}

type Selector = (item: unknown) => unknown;
type Given = Record<string, unknown>;

/** The values of each option that has a fixed set of them, default first. */
const CHOICES: Record<string, unknown[]> = {
  kind: /* @__PURE__ */ Object.keys(KINDS),
  alpha: ['folded', 'ordinal'],
  leadingZeros: ['last', 'first'],
  eagerZeros: [false, true],
  tieBreak: [true, false],
  signed: [false, true, 'anywhere'],
  decimal: [false, '.', ','],
  thousands: [false, ',', '.', ' ', '_', "'"],
  exponent: [false, true],
  directories: ['mixed', 'first', 'last'],
  descending: [false, true],
  nulls: ['last', 'first'],
};

const BY_CHOICES = 'a property name, an index, a function, or a list of one or more of those or { by, ...options }';

/** The columns that the options describe, in turn. Throws for an unknown name, a bad value or a clash. */
export function parseOptions(given: unknown = {}, outer: Given = {}): Column[] {
  if (typeName(given) !== 'Object') throw new TypeError(`Options must be an object, but got ${show(given)}`);
  const { by, ...rest } = given as Given;
  const own: Given = {};
  for (const [name, value] of Object.entries(rest)) {
    if (value === undefined) continue;
    checkOption(name, value);
    own[name] = value;
  }
  const options = { ...inheritedBy(own, outer), ...own };

  if (!Array.isArray(by)) {
    checkClashes(options);
    return [{ select: by === undefined ? undefined : parseSelector(by), options }];
  }
  if (by.length === 0) throw badValue('by', by, BY_CHOICES);
  return [...(by as unknown[])].flatMap((entry) => {
    const level = (typeName(entry) === 'Object' ? entry : { by: entry }) as Given;
    if (level.by === undefined) throw badValue('by', undefined, BY_CHOICES);
    return parseOptions(level, options);
  });
}

/** The outer options, less those that a column's own alpha order replaces or its own kind has no use for. */
function inheritedBy(own: Given, outer: Given): Given {
  const inherited = { ...outer };
  if (own.alpha || own.locale) inherited.alpha = inherited.locale = undefined;
  if (own.kind) for (const name of kindNamed(own.kind as KindName).refuses) inherited[name] = undefined;
  return inherited;
}

function parseSelector(by: unknown): Selector {
  if (typeof by === 'function') return by as Selector;
  if (typeof by === 'string' || typeof by === 'number' || typeof by === 'symbol') {
    return (item) => (item as Record<PropertyKey, unknown> | undefined)?.[by];
  }
  throw badValue('by', by, BY_CHOICES);
}

function checkOption(name: string, value: unknown): void {
  if (name === 'locale') return checkLocale(value);
  if (!Object.hasOwn(CHOICES, name)) {
    const names = `${Object.keys(CHOICES).join(', ')}, locale, by`;
    throw new TypeError(`Unknown option "${name}" (set to ${show(value)}). The options are ${names}`);
  }
  const choices = CHOICES[name]!;
  if (choices.includes(value)) return;
  const allowed = `one of ${choices.map(show).join(', ')}`;
  if (name !== 'alpha') throw badValue(name, value, allowed);
  if (typeof value !== 'function' && typeName(value) !== 'Intl.Collator') {
    throw badValue(name, value, `${allowed}, an Intl.Collator or a function`);
  }
}

function checkLocale(locale: unknown): void {
  if (!globalThis.Intl?.Collator) throw new TypeError('Option "locale" needs Intl.Collator, which is missing');
  try {
    Intl.getCanonicalLocales(locale as string);
    // Intl would take a number or a plain object for an empty list, and quietly use the host's locale.
    if (['String', 'Array', 'Intl.Locale'].includes(typeName(locale))) return;
  } catch {
    // Its own message does not name the option.
  }
  throw badValue('locale', locale, 'a language tag such as "sv", or a list of those');
}

function checkClashes(options: Given): void {
  const shown = (name: string): string => `${name}: ${show(options[name])}`;
  const clash = (name: string, other: string): never => {
    throw new TypeError(`Option ${shown(name)} cannot go with ${shown(other)}`);
  };
  if (options.locale && options.alpha) clash('locale', 'alpha');
  if (options.decimal && options.decimal === options.thousands) clash('decimal', 'thousands');
  if (options.directories && options.kind !== 'path') {
    throw new TypeError(`Option ${shown('directories')} needs kind: "path"`);
  }
  for (const name of kindNamed(options.kind as KindName).refuses) if (options[name]) clash(name, 'kind');
}
