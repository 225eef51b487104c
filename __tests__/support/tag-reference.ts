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
const SKIPPED = ['final', 'ga', 'release', 'stable'];
const [END, WORD, NUMBER, REVISION, LETTER, PATCH] = [7, 8, 9, 10, 11, 12];

/** The part of an image reference or of `name@version` that holds no release. */
function referenceIn(text) {
  const [start, name, rest] = /^(?:.*\/)?(?!.*\/)([\w.-]+)[:@](?=(\w.*))/s.exec(text) ?? [];
  if (!start || /^v?\d+([^a-z\d]|$)/.test(name) || /^\dx\./.test(rest)) return '';
  if (/([^a-z\d]|\dt)[0-2]?\d:$/.test(start) && /^[0-5]\d(?!\.?\d)/.test(rest)) return '';
  return /^v?\d/.test(rest) || !/\d\.\d/.test(name) ? start : '';
}

function nameWithDigitIn(text) {
  const [head, word] = /^\d{1,3}([a-z]+)[a-z\d]*(?=[-_ /])/.exec(text) ?? [];
  if (!head || (word.length === 1 ? head.length > 2 : isListed(word))) return '';
  const dotted = new RegExp(`^${head}.*?[-_ /](?=v?\\d+\\.\\d)`, 's').exec(text)?.[0];
  return dotted ?? /^\d+[a-z]{2,}.(?=v?\d)/.exec(text.replace(/^(\d+[a-z]+)\d/, '$1--'))?.[0] ?? '';
}

const isListed = (word) => SKIPPED.includes(word) || rankOf({ 0: word, index: 1, input: word })[0] !== WORD;

function releaseIn(text) {
  const skipped = (referenceIn(text) || nameWithDigitIn(text)).length;
  const numbers = [...text.matchAll(/\d+/g)].filter(({ index }) => index >= skipped);
  const rules = [
    (before) => /^(v[._]?)?$/.test(before),
    (before, rest) =>
      /^(\d+|\d{4}-\d\d-\d\d)\.\d/.test(rest) ||
      (/j(dk|re)$/.test(before) && /^(\d+u|\d- )\d/.test(rest)) ||
      (/[^a-z\d]$/.test(before) && /^[5-8]u\d\d/.test(rest)),
    (before, rest) => /(^|[^a-z\d])[a-z]?$/.test(before) || /^\d+_\d/.test(rest),
  ];
  const found = rules
    .map((rule) => numbers.find(({ index }) => rule(text.slice(skipped, index), text.slice(index))))
    .find(Boolean);
  return found && [text.slice(0, found.index), text.slice(found.index)];
}

/** In a hash, capitals stand for the digits. The lists in tag.test.ts have the runs that only look like a hash. */
function withHashes(text) {
  const isHash = (run) => /^g?[\da-f]{7,64}$/.test(run) && !/^(\d+[a-f]?|[a-g]?(19|20)\d{6,}([a-f]\d?\d?)?)$/.test(run);
  return text.replace(/\.v([ab]_?|[c-f\d]){7,64}(?![a-z\d])|[a-z\d]+/g, (run, _, index) => {
    const around = `${text.slice(0, index)}<${run}>${text.slice(index + run.length)}`;
    const touchesRelease = /\d\.<\d\d?[abc]\d+>|<[a-g]+\d+>\.\d/.test(around);
    return isHash(run.replace(/^\.v|_/g, '')) && !touchesRelease
      ? run.replace(/[\d_]/g, (unit) => 'ABCDEFGHIJ'[unit] ?? 'K')
      : run;
  });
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
  const lowerCase = label.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
  const text = withHashes(
    lowerCase.replace(/\.7z(?![a-z\d])/g, '.zz').replace(/(?<=(^|[^a-z\d.]|jdk)\d\d?u\d+[-_]?|jdk\d-)b(?=\d)/g, ' '),
  );
  const [before, rest] = releaseIn(text) ?? [];
  if (!rest) return undefined;
  const [release] = /^\d+(([._-])\d+(\2\d+)*)?/.exec(rest);
  const [suffix] = rest.slice(release.length).split('+');
  const name = before.replace(/(?<![a-z\d])v[._]?$/, '').match(/\d+|[a-zA-K\x80-\uffff]+/g) ?? [];
  const tokens = [...suffix.matchAll(/~|\d+|[a-zA-K\x80-\uffff]+/g)];
  const counted = tokens.filter(([token]) => !SKIPPED.includes(token));
  const variant = counted.find((token) => rankOf(token)[0] === WORD)?.index ?? suffix.length;
  return {
    name: name.map((token) => (/\d/.test(token) ? [1, BigInt(token)] : [2, /[A-K]/.test(token) ? '' : token])),
    release: release.split(/\D/).map((part) => [0, BigInt(part)]),
    suffix: counted.map(rankOf),
    isPreRelease: counted.some((token) =>
      token.index < variant ? rankOf(token)[0] < END : /^(snapshot|alpha|beta|rc|nightly)$/.test(token[0]),
    ),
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
