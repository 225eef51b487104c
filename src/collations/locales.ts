// How CLDR finds the collation of a locale. The generator of the tables follows the same rules.

import type * as languages from './generated/languages';

/** The name that a collation is exported under, which is also that of its file. */
export type CollationName = keyof typeof languages;

/** What CLDR has for one locale: its collations by type, and the type that it takes unless another is asked for. */
export interface CldrLocale<T> {
  types: Record<string, T>;
  defaultType?: string;
}

export interface Locales<T> {
  /** By lower-case tag. */
  byTag: Record<string, CldrLocale<T>>;
  /** The parents that are not just the tag less its last part. */
  parents: Record<string, string>;
}

export function own<T>(record: Record<string, T>, key: string): T | undefined {
  return Object.prototype.hasOwnProperty.call(record, key) ? record[key] : undefined;
}

/** Takes it from the locale, or else from the nearest of its ancestors that has one. */
export function inherited<T>({ byTag, parents }: Locales<T>, tag: string, type?: string): T | undefined {
  const chain: CldrLocale<T>[] = [];
  for (; tag; tag = own(parents, tag) ?? tag.replace(/-?[^-]*$/, '')) chain.push(own(byTag, tag) ?? { types: {} });
  chain.push(byTag.und!);
  const wanted = type ?? chain.find(({ defaultType }) => defaultType)?.defaultType ?? 'standard';
  return chain.map(({ types }) => own(types, wanted)).find((found) => found !== undefined);
}
