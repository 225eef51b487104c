// What the functions of this entry point take and give.

import { badValue, show, typeName } from '../errors/show';
import { type NumberGrammar, USUAL_GRAMMARS } from './written-number';

export type Text = string | null | undefined;

/** The result for a string. Any other value that the function takes passes through. */
export type Converted<T, Result> = T extends string ? Result : T;

/** A value of the function's `resultType` needs no reading. */
export function convert<T, Result>(
  caller: string,
  text: T,
  convertString: (text: string) => Result,
  resultType?: 'Number' | 'Date',
): Converted<T, Result> {
  if (typeof text !== 'string' && text !== null && text !== undefined && typeName(text) !== resultType) {
    const result = resultType ? `a ${resultType.toLowerCase()}, ` : '';
    throw new TypeError(`${caller} takes a string, ${result}null or undefined, but got ${show(text)}`);
  }
  return (typeof text === 'string' ? convertString(text) : text) as Converted<T, Result>;
}

/** The options, with their names checked. A number stands for none, since `map` passes an index in their place. */
export function readOptions(caller: string, options: unknown, names: string[]): Record<string, unknown> {
  if (options === undefined || typeof options === 'number') return {};
  if (typeName(options) !== 'Object') {
    throw new TypeError(`The options of ${caller} must be an object, but got ${show(options)}`);
  }
  const given = options as Record<string, unknown>;
  const unknown = Object.keys(given).find((name) => given[name] !== undefined && !names.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`Unknown option ${show(unknown)}. ${caller} takes ${names.join(', ') || 'no options'}`);
  }
  return given;
}

/** For the functions whose one option is `decimal`. */
export function readGrammar(caller: string, options: unknown): NumberGrammar {
  const { decimal = '.' } = readOptions(caller, options, ['decimal']);
  if (decimal !== '.' && decimal !== ',') throw badValue('decimal', decimal, 'one of ".", ","');
  return USUAL_GRAMMARS[decimal];
}
