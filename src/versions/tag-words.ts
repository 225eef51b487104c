// The words that a tag may have after its release, and their ranks. docs/order.md has them as a table.

/** The ranks start with one for each of these rows. */
const PRE_RELEASE_WORDS = [
  '~ dev devel develop nightly canary next experimental insiders',
  'alpha a',
  'beta b',
  'milestone m',
  'pre prerelease preview ea eap',
  'rc cr c',
  'snapshot',
];
export const END = 7;
export const OTHER_WORD = 8;
export const NUMBER = 9;
export const REVISION = 10;
export const LETTER = 11;
export const PATCH = 12;
export const SKIPPED = -1;

let ranksOfWords: Map<string, number> | undefined;

export const rankOfWord = (word: string): number => (ranksOfWords ??= listRanks()).get(word) ?? OTHER_WORD;

function listRanks(): Map<string, number> {
  const ranked = (words: string, rank: number) => words.split(' ').map((each) => [each, rank] as const);
  return new Map([
    ...PRE_RELEASE_WORDS.flatMap(ranked),
    ...ranked('r rev', REVISION),
    ...ranked('p pl patch post sp u update fix hotfix', PATCH),
    ...ranked('final ga release stable', SKIPPED),
  ]);
}

/** These words make a pre-release even after a variant. The others may be a part of it, as in `alpine-dev`. */
export const isSureStage = (word: string): boolean => /^(?:snapshot|alpha|beta|rc|nightly)$/.test(word);
