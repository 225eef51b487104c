// Reads CLDR's rule syntax (UTS #35, part 5), and hands each rule to a builder.

import { type Builder, RuleProblem, SAME, UNSUPPORTED } from './builder';
import { Cursor } from './cursor';
import { parseSetting } from './settings';

export interface RuleSource {
  /** How many characters the ranges such as `a-z` may stand for, all together. */
  mostInRanges: number;
  /** The rules that `[import tag]` stands for. */
  rulesFor?: (tag: string) => string;
}

/**
 * In a set: a property, or unquoted ASCII punctuation, which starts a nested set, a negation, a string and the like.
 */
const BEYOND_A_LIST = /(?:'[^']*'|\\x\{\w*\}|\\[^pPN]|[^\]'\\#])*?(?:\\[pPN]|[!"$-&(-,./:-@[^-`{-~])/y;

export function parseRules(rules: string, builder: Builder, { mostInRanges, rulesFor }: RuleSource): void {
  const cursor = new Cursor(rules);
  let ruleStart = 0;
  const fail = (problem: string): never => cursor.fail(problem, ruleStart);

  function startsRule(pattern: RegExp): RegExpExecArray | null {
    cursor.isAtEnd();
    ruleStart = cursor.index;
    return cursor.take(pattern);
  }

  /** The characters of a list such as `abx-z`, up to the next syntax. */
  function takeList(): string[] {
    let characters = [...cursor.takeText()];
    while (cursor.take(/-/y)) {
      const [last = '', ...rest] = cursor.takeText();
      const first = characters[characters.length - 1]!.codePointAt(0)!;
      const length = last.codePointAt(0)! - first;
      if (length < 0) fail('a range must rise');
      if ((mostInRanges -= length) < 0) fail('the ranges hold too many characters');
      characters = characters.concat(
        Array.from({ length }, (_, n) => String.fromCodePoint(first + n + 1)),
        rest,
      );
    }
    return characters;
  }

  function takeSet(): string[] {
    let characters: string[] = [];
    if (!cursor.take(/\[/y)) cursor.fail('expected a set such as [a-c]');
    if (cursor.take(BEYOND_A_LIST))
      fail(`${UNSUPPORTED} this kind of set. List its characters and ranges, as in [a-c\\u002e]`);
    while (!cursor.take(/\]/y)) characters = characters.concat(takeList());
    return characters;
  }

  function takeSetting(name: string): void {
    if (name === 'hiraganaQ' || name === 'variable') fail(`${UNSUPPORTED} this setting, which CLDR has deprecated`);
    if (name === 'suppressContractions') builder.suppressContractions(takeSet());
    else if (name === 'optimize') takeSet();
    else {
      const words =
        cursor
          .take(/[\w\s-]+/y)?.[0]
          .trim()
          .split(/\s+/) ?? [];
      if (name !== 'import') builder.set(parseSetting(name, words, fail));
      else if (rulesFor) parseRules(rulesFor(words.join('')), builder, { mostInRanges, rulesFor });
      else fail('[import] would bring every language into a bundle. Pass that collation as the base');
    }
    if (!cursor.take(/\]/y)) cursor.fail('expected ]');
  }

  function takeChain(): void {
    const before = Number(cursor.take(/\[before\s*([123])\s*\]/y)?.[1] ?? 0);
    const position = cursor.take(/\[([^\]]*)\]/y)?.[1];
    if (position === undefined) builder.reset(cursor.takeText());
    else builder.resetToPosition(position.trim().replace(/\s+/g, ' '));
    if (before) builder.stepBack(before - 1);

    let count = 0;
    for (let operator; (operator = startsRule(/(<{1,4}|=)(\*?)/y)); count++) {
      const level = operator[1] === '=' ? SAME : operator[1]!.length - 1;
      if (before && (count === 0 ? level !== before - 1 : level < before - 1)) {
        fail(`after [before ${before}], the first relation must be ${'<'.repeat(before)}, and none may be stronger`);
      }
      if (operator[2]) for (const character of takeList()) builder.relate(level, '', character, '');
      else takeRelation(level);
    }
    if (count === 0) fail('expected <, <<, <<<, <<<< or =');
  }

  function takeRelation(level: number): void {
    if (cursor.take(/\[variable top\]/y)) fail(`${UNSUPPORTED} [variable top]. Use [maxVariable]`);
    const first = cursor.takeText();
    const second = cursor.take(/\|/y) && cursor.takeText();
    const extension = cursor.take(/\//y) ? cursor.takeText() : '';
    builder.relate(level, second ? first : '', second ?? first, extension);
  }

  try {
    while (!cursor.isAtEnd()) {
      const [, setting] = startsRule(/&|\[\s*(\w+)/y) ?? fail('expected &, a relation, or a setting in brackets');
      if (setting) takeSetting(setting);
      else takeChain();
    }
  } catch (error) {
    throw error instanceof RuleProblem ? fail(error.message) : error;
  }
}
