// The kinds that have a name. The options and the types follow this list. Comparisons, keys and `sort` each
// have their own lookup by these names, so that a bundle holds only the one that it uses.

export interface Kind {
  /** Whether a number or a bigint counts as `String(n)`, and not by its value. */
  spellsNumbers: boolean;
  /** The options that mean nothing to this kind. They clash with it, or are left behind if they are inherited. */
  refuses: readonly string[];
}

const NOT_FOR_VERSIONS = ['directories', 'eagerZeros', 'signed', 'decimal', 'thousands', 'exponent'];
const NOT_FOR_STANDARDS = /* @__PURE__ */ NOT_FOR_VERSIONS.concat('alpha', 'locale', 'leadingZeros');

export const KINDS = {
  text: { spellsNumbers: false, refuses: ['directories'] },
  path: { spellsNumbers: false, refuses: [] },
  version: { spellsNumbers: true, refuses: NOT_FOR_VERSIONS },
  semver: { spellsNumbers: true, refuses: NOT_FOR_STANDARDS },
  debian: { spellsNumbers: true, refuses: NOT_FOR_STANDARDS },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

/** A version scheme, which is an object, has the traits of SemVer. */
export function kindOf(kind: KindName | object = 'text'): Kind {
  return KINDS[typeof kind === 'string' ? kind : 'semver'];
}
