// The order, written straight from its rules with no thought for speed. It shares no code with src/.

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const codePoints = (text) => [...text].map((character) => character.codePointAt(0));

function lexicographic(left, right, compare = sign) {
  for (let n = 0; n < Math.min(left.length, right.length); n++) {
    const order = compare(left[n], right[n]);
    if (order) return order;
  }
  return sign(left.length, right.length);
}

const byCodePoint = (a, b) => lexicographic(codePoints(a), codePoints(b));

// Numbers

const DIGIT_VALUES = new Map();
for (const system of Intl.supportedValuesOf('numberingSystem')) {
  const format = new Intl.NumberFormat('en', { numberingSystem: system });
  for (let value = 0; value < 10; value++) DIGIT_VALUES.set(format.format(value), value);
}
export const digitValue = (digit) => DIGIT_VALUES.get(digit);
const asciiDigits = (text) => (text.match(/\p{Nd}/gu) ?? []).map(digitValue).join('');

const WORD = '[\\p{L}\\p{M}\\p{N}]';

function numberPattern({ signed, decimal, thousands, exponent }) {
  const never = '(?!)';
  const signPart = signed ? `(?<!${signed === 'anywhere' ? '\\p{Nd}' : WORD})[-−+]` : never;
  const mark = decimal ? `[${decimal}]` : never;
  const group = thousands === ' ' ? '[ \u00a0\u202f]' : thousands ? `[${thousands}]` : never;
  const whole = `\\p{Nd}{1,3}(?:${group}\\p{Nd}{3}(?!\\p{Nd}))+|\\p{Nd}+|(?<!${WORD})(?=${mark}\\p{Nd})`;
  const power = exponent ? '[-+]?\\p{Nd}{1,3}(?!\\p{Nd})' : never;
  return new RegExp(`(${signPart})?(${whole})(?:${mark}(\\p{Nd}+))?(?:[eE](${power}))?`, 'gu');
}

/** A number is `units` × 10^`scale`. */
function toNumber([, signPart = '+', whole, fraction = '', power = '0']) {
  const units = BigInt(asciiDigits(whole + fraction));
  return {
    units: signPart === '+' ? units : -units,
    scale: Number(asciiDigits(power)) * (power[0] === '-' ? -1 : 1) - asciiDigits(fraction).length,
    zeros: asciiDigits(whole).match(/^0*/)[0].length,
  };
}

function byValue(x, y) {
  if (x.infinity || y.infinity) return sign(x.infinity ?? 0, y.infinity ?? 0);
  const scale = Math.min(x.scale, y.scale);
  return sign(x.units * 10n ** BigInt(x.scale - scale), y.units * 10n ** BigInt(y.scale - scale));
}

/** Texts with the numbers between them, of a string, a number or a bigint. */
function runsOf(label, options) {
  if (typeof label !== 'string') {
    if (label === Infinity || label === -Infinity) return { texts: ['', ''], numbers: [{ infinity: label, zeros: 0 }] };
    return runsOf(String(label), { signed: true, decimal: '.', exponent: true });
  }
  const runs = { texts: [], numbers: [] };
  let end = 0;
  for (const match of label.matchAll(numberPattern(options))) {
    runs.texts.push(label.slice(end, match.index));
    runs.numbers.push(toNumber(match));
    end = match.index + match[0].length;
  }
  runs.texts.push(label.slice(end));
  return runs;
}

// Alpha orders

/** A list of characters, so that two lone surrogates do not become a pair when a mark between them goes. */
const withoutMarks = (text) => [...text].filter((c) => !/[\u0300-\u036f]/.test(c));

function fold(character) {
  const steps = [(c) => withoutMarks(c.normalize('NFD')).join(''), (c) => c.toUpperCase(), (c) => c.toLowerCase()];
  return steps.reduce((c, step) => ([...step(c)].length === 1 ? step(c) : c), character);
}

function foldedRank(character) {
  const folded = fold(character);
  const place = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$'.indexOf(folded);
  if (place >= 0) return [0, place];
  if (folded === '0') return [2];
  return [new RegExp(WORD, 'u').test(folded) ? 3 : 1, folded.codePointAt(0)];
}

const baseCollators = new Map();

function alphaOf({ alpha = 'folded', locale, tieBreak = true }) {
  if (alpha === 'ordinal') return { mark: '0', texts: byCodePoint, spelling: () => 0 };
  if (typeof alpha === 'function') return { mark: '', texts: alpha, spelling: () => 0 };
  if (alpha === 'folded' && !locale) {
    const ranks = (text) => withoutMarks(text).map(foldedRank);
    const capitals = (runs) => runs.texts.flatMap((text) => withoutMarks(text).map((c) => c !== c.toLowerCase()));
    return {
      mark: '0',
      texts: (a, b) => lexicographic(ranks(a), ranks(b), lexicographic),
      spelling: (x, y) => (tieBreak ? lexicographic(capitals(x), capitals(y)) : 0),
    };
  }
  if (alpha.compareBase) {
    return {
      mark: '0',
      texts: alpha.compareBase,
      spelling: (x, y) => alpha.compare(x.texts.join('0'), y.texts.join('0')),
    };
  }
  if (!baseCollators.has(locale ?? alpha)) {
    const given = locale ? new Intl.Collator(locale) : alpha;
    const settings = given.resolvedOptions();
    baseCollators.set(locale ?? alpha, [
      given,
      new Intl.Collator(settings.locale, { ...settings, sensitivity: 'base' }),
    ]);
  }
  const [given, base] = baseCollators.get(locale ?? alpha);
  return { mark: '0', texts: base.compare, spelling: (x, y) => given.compare(x.texts.join('0'), y.texts.join('0')) };
}

// Steps

const byZeros = (x, y, options) => sign(x.zeros, y.zeros) * (options.leadingZeros === 'first' ? -1 : 1);

function step1(a, b, options) {
  const { mark, texts } = alphaOf(options);
  const tokens = (runs) => runs.texts.flatMap((text, n) => (runs.numbers[n] ? [text + mark, runs.numbers[n]] : [text]));
  return lexicographic(tokens(runsOf(a, options)), tokens(runsOf(b, options)), (x, y) =>
    typeof x === 'string' ? texts(x, y) : byValue(x, y) || (options.eagerZeros ? byZeros(x, y, options) : 0),
  );
}

function byType(a, b) {
  const rank = (label) => ['number', 'bigint', 'string'].indexOf(typeof label);
  return sign(rank(a), rank(b));
}

function step4(a, b) {
  return typeof a === 'string' && typeof b === 'string' ? byCodePoint(a, b) : byType(a, b);
}

function laterSteps(a, b, options) {
  const [x, y] = [runsOf(a, options), runsOf(b, options)];
  const spelling = alphaOf(options).spelling(x, y);
  if (spelling || options.tieBreak === false) return spelling;
  return lexicographic(x.numbers, y.numbers, (p, q) => byZeros(p, q, options)) || step4(a, b);
}

// Kinds

const asText = (a, b, options) => step1(a, b, options) || laterSteps(a, b, options);

function asPath(a, b, options) {
  const split = (label, pattern) => (typeof label === 'string' ? label.split(pattern) : [label]);
  const segments = (path) =>
    split(path, /[/\\]/).map((name, n, all) => {
      const isDirectory = n < all.length - 1;
      const places = { mixed: 0, first: isDirectory ? 1 : 2, last: isDirectory ? 2 : 1 };
      const place = name === '' && !isDirectory ? 0 : places[options.directories ?? 'mixed'];
      return { name, place, pieces: split(name, /\.(?!\p{Nd})/u) };
    });
  const bySegment = (x, y) =>
    sign(x.place, y.place) ||
    lexicographic(x.pieces, y.pieces, (p, q) => step1(p, q, options)) ||
    laterSteps(x.name, y.name, options);
  return lexicographic(segments(a), segments(b), bySegment) || (options.tieBreak === false ? 0 : step4(a, b));
}

function parseVersion(label) {
  const preferred = new RegExp(`(?<=(?<!${WORD})[vV]?)\\p{Nd}|(?<!\\p{Nd})\\p{Nd}+\\.\\p{Nd}`, 'u');
  const start = (preferred.exec(label) ?? /\p{Nd}/u.exec(label))?.index;
  if (start === undefined) return { name: label, release: [], isPre: false, tokens: [[1]] };
  const [, release, suffix] = /^(\p{Nd}+(?:\.\p{Nd}+)*)([^+]*)/u.exec(label.slice(start));
  const lowered = suffix.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const toToken = (token) => {
    if (/\p{Nd}/u.test(token)) return [2, BigInt(asciiDigits(token))];
    return /^[dD][eE][vV]$/.test(token) && !suffix.startsWith('-') ? [0] : [3, token];
  };
  return {
    name: label.slice(0, start).replace(new RegExp(`(?<!${WORD})[vV]$`, 'u'), ''),
    release: release.split('.').map((part) => BigInt(asciiDigits(part))),
    isPre: /^([-~]|[._ ]?((dev|alpha|beta|pre|preview|rc|cr|snapshot)(?![\p{L}\p{M}])|[abcm]\p{Nd}))/u.test(lowered),
    tokens: [...(suffix.match(/\p{Nd}+|[\p{L}\p{M}]+/gu) ?? []).map(toToken), [1]],
  };
}

function asVersion(a, b, options) {
  const [x, y] = [parseVersion(String(a)), parseVersion(String(b))];
  const length = Math.max(x.release.length, y.release.length);
  const parts = ({ release }) => Array.from({ length }, (_, n) => release[n] ?? 0n);
  const byToken = (p, q) => sign(p[0], q[0]) || (p[0] === 3 ? step1(p[1], q[1], options) : sign(p[1], q[1]));
  return (
    step1(x.name, y.name, options) ||
    lexicographic(parts(x), parts(y)) ||
    sign(y.isPre, x.isPre) ||
    lexicographic(x.tokens, y.tokens, byToken) ||
    (options.tieBreak === false ? 0 : asText(String(a), String(b), options) || byType(a, b))
  );
}

function parseSemver(label) {
  const [, v, core, pre, build] = /^([vV]?)([^-+]*)(?:-([^+]*))?(?:\+(.*))?$/s.exec(label);
  const parts = core.split('.');
  const isCore = parts.every((part) => /^[0-9]+$/.test(part)) && parts.length <= 3 && (v || parts.length > 1);
  const identifiers = [pre, build].flatMap((list) => list?.split('.') ?? []);
  if (!isCore || !identifiers.every((identifier) => /^[0-9A-Za-z-]+$/.test(identifier))) return undefined;
  const toToken = (identifier) => (/^[0-9]+$/.test(identifier) ? [0, BigInt(identifier)] : [1, identifier]);
  return { core: [0, 1, 2].map((n) => BigInt(parts[n] ?? 0)), pre: pre?.split('.').map(toToken) ?? [[2]] };
}

function asSemver(a, b, options) {
  const [x, y] = [parseSemver(String(a)), parseSemver(String(b))];
  const byText = () => asText(String(a), String(b), options) || (options.tieBreak === false ? 0 : byType(a, b));
  if (!x || !y) return sign(Boolean(x), Boolean(y)) || byText();
  return (
    lexicographic(x.core, y.core) ||
    lexicographic(x.pre, y.pre, lexicographic) ||
    (options.tieBreak === false ? 0 : byText())
  );
}

function byDebianPart(a, b) {
  const weight = (c) => (c === '~' ? -1 : c.codePointAt(0) + (/[A-Za-z]/.test(c) ? 0 : 256));
  const [x, y] = [a, b].map((part) => [...part.matchAll(/([^0-9]*)([0-9]*)/g)]);
  const length = Math.max(x.length, y.length);
  const padded = (runs) => Array.from({ length }, (_, n) => runs[n] ?? ['', '', '']);
  const weights = (text) => [...[...text].map(weight), 0];
  const byRun = (p, q) => lexicographic(weights(p[1]), weights(q[1])) || sign(BigInt(p[2]), BigInt(q[2]));
  return lexicographic(padded(x), padded(y), byRun);
}

function asDebian(a, b, options) {
  const parse = (label) => /^(?:([0-9]+):)?(.*?)(?:-([^-]*))?$/s.exec(label).slice(1);
  return (
    lexicographic(parse(String(a)), parse(String(b)), (p = '', q = '') => byDebianPart(p, q)) ||
    (options.tieBreak === false ? 0 : asText(String(a), String(b), options) || byType(a, b))
  );
}

// Values

function classOf(value) {
  if (value === null || value === undefined || Number.isNaN(value instanceof Date ? +value : value)) return 'missing';
  return value instanceof Date ? 1 : typeof value === 'boolean' ? 2 : 0;
}

/** Gives -1, 0 or 1. */
export function reference(a, b, options = {}) {
  const [x, y] = [classOf(a), classOf(b)];
  if (x === 'missing' || y === 'missing') {
    return options.nulls === 'first' ? sign(y === 'missing', x === 'missing') : sign(x === 'missing', y === 'missing');
  }
  const kind = { text: asText, path: asPath, version: asVersion, semver: asSemver, debian: asDebian }[
    options.kind ?? 'text'
  ];
  const order = sign(x, y) || (x === 0 ? kind(a, b, options) : sign(+a, +b));
  return sign(options.descending ? -order : order, 0);
}
