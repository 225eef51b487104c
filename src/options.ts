// Checks options once, so that nothing after this file has to.

import { show, typeName } from './show';
import type { Options } from './types';

/** One key of the order: how to get its value from an item, unless it is the item itself, and how to compare it. */
export type Key = [select: Selector | undefined, options: Options];

type Selector = (item: unknown) => unknown;
type Given = Record<string, unknown>;

/** The values of each option that has a fixed set of them, default first. */
const CHOICES: Record<string, unknown[]> = {
  kind: ['text', 'path', 'version'],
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

const NOT_FOR_VERSIONS = ['eagerZeros', 'signed', 'decimal', 'thousands', 'exponent'];

/** The keys that the options describe, in turn. Throws for an unknown name, a bad value or a clash. */
export function parseOptions(options: unknown = {}): Key[] {
  return parseLevel(options, {});
}

function parseLevel(given: unknown, outer: Given): Key[] {
  if (typeName(given) !== 'Object') throw new TypeError(`Options must be an object, but got ${show(given)}`);
  const { by, ...own } = Object.fromEntries(Object.entries(given as Given).filter(([, value]) => value !== undefined));
  for (const [name, value] of Object.entries(own)) checkOption(name, value);
  const options = { ...inheritedBy(own, outer), ...own };

  if (!Array.isArray(by)) {
    checkClashes(options);
    return [[by === undefined ? by : parseSelector(by), options]];
  }
  if (by.length === 0) throw badValue('by', by, 'a list of at least one key');
  return Array.from(by).flatMap((key: unknown) => {
    const level = (typeName(key) === 'Object' ? key : { by: key }) as Given;
    if (level.by === undefined) throw badValue('by', key, 'a list in which every key says what to sort by');
    return parseLevel(level, options);
  });
}

/** The outer options, less those that a key's own alpha order replaces or its own kind has no use for. */
function inheritedBy(own: Given, outer: Given): Given {
  const dropped = [
    ...(own.alpha || own.locale ? ['alpha', 'locale'] : []),
    ...(own.kind === 'version' ? NOT_FOR_VERSIONS : []),
    ...(own.kind && own.kind !== 'path' ? ['directories'] : []),
  ];
  return Object.fromEntries(Object.entries(outer).filter(([name]) => !dropped.includes(name)));
}

function parseSelector(by: unknown): Selector {
  if (typeof by === 'function') return by as Selector;
  if (typeof by === 'string' || typeof by === 'number' || typeof by === 'symbol') {
    return (item) => (item as Record<PropertyKey, unknown> | undefined)?.[by];
  }
  throw badValue('by', by, 'a property name, an index, a function, or a list of those and of { by, ...options }');
}

function checkOption(name: string, value: unknown): void {
  if (name === 'locale') return checkLocale(value);
  if (!Object.hasOwn(CHOICES, name)) {
    const names = [...Object.keys(CHOICES), 'locale', 'by'].join(', ');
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
  if (typeof Intl === 'undefined' || !Intl.Collator) {
    throw new TypeError(`Option "locale" (set to ${show(locale)}) needs Intl.Collator, which this engine lacks`);
  }
  if (!isLocale(locale)) throw badValue('locale', locale, 'a language tag such as "sv" or "de-CH", or a list of them');
}

function isLocale(locale: unknown): boolean {
  try {
    // Intl would take a number or a plain object for an empty list, and quietly use the host's locale.
    const isTagOrList = ['String', 'Array', 'Intl.Locale'].includes(typeName(locale));
    return isTagOrList && Array.isArray(Intl.getCanonicalLocales(locale as string));
  } catch {
    return false;
  }
}

function checkClashes(options: Given): void {
  const clash = (name: string, other: string, remedy: string): TypeError =>
    new TypeError(`Option ${name}: ${show(options[name])} clashes with ${other}: ${show(options[other])}. ${remedy}`);

  if (options.locale && options.alpha) throw clash('locale', 'alpha', 'Give only one of them');
  if (options.decimal && options.decimal === options.thousands) {
    throw clash('decimal', 'thousands', 'The two marks must differ');
  }
  if (options.directories && options.kind !== 'path') {
    throw new TypeError(`Option directories: ${show(options.directories)} needs kind: "path"`);
  }
  const misfit = options.kind === 'version' && NOT_FOR_VERSIONS.find((name) => options[name]);
  if (misfit) throw clash(misfit, 'kind', 'It needs kind "text" or "path"');
}

function badValue(name: string, value: unknown, allowed: string): TypeError {
  return new TypeError(`Option "${name}" must be ${allowed}, but got ${show(value)}`);
}
