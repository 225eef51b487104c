// The rules of docs/order.md for tags, followed slowly and with no keys.

const STAGES = [
  /^(~|dev|devel|develop|nightly|canary|next|experimental|insiders)$/,
  /^(alpha|a)$/,
  /^(beta|b)$/,
  /^(milestone|m)$/,
  /^(pre|prerelease|preview|ea|eap)$/,
  /^(rc|cr|c)$/,
  /^snapshot$/,
];
const [END, WORD, NUMBER, REVISION, LETTER, PATCH] = [7, 8, 9, 10, 11, 12];

function releaseIn(text) {
  const numbers = [...text.matchAll(/\d+/g)].map(({ index }) => [text.slice(0, index), text.slice(index)]);
  const rules = [
    ([before]) => /^(v[._]?)?$/.test(before),
    ([, rest]) => /^(\d+|\d{4}-\d\d-\d\d)\.\d/.test(rest),
    ([before, rest]) => /(^|[^a-z\d])[a-z]?$/.test(before) || /^\d+_\d/.test(rest),
  ];
  return rules.map((rule) => numbers.find(rule)).find(Boolean);
}

function rankOf({ 0: token, index, input }) {
  const isBeforeDigit = /^\d/.test(input.slice(index + token.length));
  if (/\d/.test(token)) return [NUMBER, BigInt(token)];
  if (index === 0 && !isBeforeDigit && /^z?[a-z]$/.test(token)) return [LETTER, token];
  if (/^[a-z]$/.test(token) && !isBeforeDigit) return [WORD, token];
  if (/^(r|rev)$/.test(token)) return [REVISION, 0];
  if (/^(p|pl|patch|post|sp|u|update|fix|hotfix)$/.test(token)) return [PATCH, 0];
  const stage = STAGES.findIndex((words) => words.test(token));
  return stage < 0 ? [WORD, token] : [stage, 0];
}

export function readTag(label) {
  const text = label.replace(/[A-Z]/g, (capital) => capital.toLowerCase()).replace(/\.7z(?![a-z\d])/g, '.zz');
  const [before, rest] = releaseIn(text) ?? [];
  if (!rest) return undefined;
  const [release] = /^\d+(([._-])\d+(\2\d+)*)?/.exec(rest);
  const [suffix] = rest.slice(release.length).split('+');
  const name = before.replace(/(?<![a-z\d])v[._]?$/, '').match(/\d+|[a-z\x80-\uffff]+/g) ?? [];
  const tokens = [...suffix.matchAll(/~|\d+|[a-z\x80-\uffff]+/g)];
  const counted = tokens.filter(([token]) => !['final', 'ga', 'release', 'stable'].includes(token));
  const variant = counted.find((token) => rankOf(token)[0] === WORD)?.index ?? suffix.length;
  return {
    name: name.map((token) => (/\d/.test(token) ? [1, BigInt(token)] : [2, token])),
    release: release.split(/\D/).map((part) => [0, BigInt(part)]),
    suffix: counted.map(rankOf),
    isPreRelease: counted.some((token) => token.index < variant && rankOf(token)[0] < END),
    variant: label.substr(before.length + release.length, suffix.length).slice(variant),
  };
}

function compareInTurn(a, b, missing) {
  for (let n = 0; n < a.length || n < b.length; n++) {
    const [[aRank, aValue], [bRank, bValue]] = [a[n] ?? missing, b[n] ?? missing];
    if (aRank !== bRank) return aRank - bRank;
    if (aValue !== bValue) return aValue < bValue ? -1 : 1;
  }
  return 0;
}

/** For two labels that are versions, as with `tieBreak: false`. */
export function compareTags(first, second) {
  const [a, b] = [first, second].map(readTag);
  return (
    (a.name.length === 0) - (b.name.length === 0) ||
    compareInTurn(a.name, b.name, [0, 0]) ||
    compareInTurn(a.release, b.release, [0, 0n]) ||
    compareInTurn(a.suffix, b.suffix, [END, 0])
  );
}
