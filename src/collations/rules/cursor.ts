// The characters of a set of rules: white space, comments, quotes and escapes.

const SPACE = /(?:[\t-\r \x85\u200e\u200f\u2028\u2029]+|#[^\n\r\f\x85\u2028\u2029]*)/y;
/** All ASCII but letters and digits is syntax, or is reserved for it. */
const BARE = /[^\t-\r -/:-@[-`{-~\x85\u200e\u200f\u2028\u2029]+/y;
/**
 * In turn: four ways to give a code point in hexadecimal, one in octal, a control character, and any other character.
 */
const ESCAPE =
  /\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8})|x\{([\da-fA-F]{1,8})\}|x([\da-fA-F]{1,2})|([0-7]{1,3})|c([^])|([^uUx]))/y;
const NAMED_ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

export class Cursor {
  index = 0;

  constructor(private readonly rules: string) {}

  /** Skips white space and comments, and tells whether that was all. */
  isAtEnd(): boolean {
    while (this.takeHere(SPACE));
    return this.index === this.rules.length;
  }

  /** Takes what a sticky pattern matches after any white space. */
  take(pattern: RegExp): RegExpExecArray | null {
    return this.isAtEnd() ? null : this.takeHere(pattern);
  }

  /** Takes characters up to the next white space or syntax that is neither quoted nor escaped. */
  takeText(): string {
    let text = '';
    for (this.isAtEnd(); ;) {
      const piece = this.takeHere(BARE)?.[0] ?? this.takeEscape() ?? this.takeQuoted();
      if (piece !== undefined) text += piece;
      else return text || this.fail('expected a character. Spaces and punctuation need quotes');
    }
  }

  fail(problem: string, index = this.index): never {
    const lines = this.rules.slice(0, index).split(/\r\n?|\n/);
    const place = `line ${lines.length}, column ${[...lines[lines.length - 1]!].length + 1}`;
    const near = index < this.rules.length ? JSON.stringify(this.rules.slice(index, index + 12)) : 'the end';
    throw new TypeError(`Bad collation rule in ${place}, at ${near}: ${problem}`);
  }

  private takeHere(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.rules);
    if (match) this.index = pattern.lastIndex;
    return match;
  }

  private takeEscape(): string | undefined {
    const start = this.index;
    if (this.rules[start] !== '\\') return undefined;
    const [, short, long, braced, byte, octal, control, other] = this.takeHere(ESCAPE) ?? [];
    if (other) return NAMED_ESCAPES[other] ?? other;
    if (control) return String.fromCharCode(control.charCodeAt(0) & 0x1f);
    const codePoint = octal ? parseInt(octal, 8) : parseInt(short ?? long ?? braced ?? byte ?? '', 16);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : this.fail('this escape is no code point', start);
  }

  private takeQuoted(): string | undefined {
    const start = this.index;
    if (this.takeHere(/''/y)) return "'";
    if (!this.takeHere(/'/y)) return undefined;
    let text = '';
    while (!this.takeHere(/'(?!')/y)) {
      const piece = this.takeHere(/''/y) ? "'" : (this.takeHere(/[^'\\]+/y)?.[0] ?? this.takeEscape());
      text += piece ?? this.fail('this quote never closes', start);
    }
    return text;
  }
}
