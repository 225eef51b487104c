// A Rollup plugin that writes the value of each numeric constant where the constant is used, with its name in a comment.
// Until V8 has optimised a function, it loads and checks a module's constant at every use, which slows a first call.
// A bundler also packs the values smaller than the constants.

import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';

const SYNTAX = { ecmaVersion: 2022, sourceType: 'module', ranges: true };

/** Whether an expression has nothing but numbers, operators and the constants in `values`. */
function isArithmetic(node, values) {
  if (node.type === 'UnaryExpression') return isArithmetic(node.argument, values);
  if (node.type === 'BinaryExpression') return isArithmetic(node.left, values) && isArithmetic(node.right, values);
  return node.type === 'Identifier' ? Object.hasOwn(values, node.name) : typeof node.value === 'number';
}

/** The values of the top-level constants that are whole numbers, by name. */
function numbersIn(program, code) {
  const values = {};
  for (const { id, init } of program.body.flatMap((node) => (node.kind === 'const' ? node.declarations : []))) {
    if (id.type !== 'Identifier' || !isArithmetic(init, values)) continue;
    const value = runInNewContext(code.slice(init.start, init.end), { ...values });
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) values[id.name] = value;
  }
  return values;
}

function withNumbersInlined(code) {
  const program = parse(code, SYNTAX);
  const values = numbersIn(program, code);
  const variables = analyze(program, SYNTAX).acquire(program, true).set;
  const exported = program.body.flatMap(({ specifiers = [] }) => specifiers.map(({ local }) => local));
  const uses = Object.keys(values)
    .flatMap((name) => variables.get(name).references)
    .filter((reference) => reference.isRead() && !exported.includes(reference.identifier))
    .map(({ identifier }) => identifier);
  // Going backwards leaves the offsets of the earlier uses as they are.
  for (const { name, start, end } of uses.sort((a, b) => b.start - a.start)) {
    const value = values[name];
    code = `${code.slice(0, start)}${value < 0 ? `(${value})` : value} /* ${name} */${code.slice(end)}`;
  }
  // A value cannot stand for a shorthand property such as `{ LIMIT }`. This stops the build there.
  parse(code, SYNTAX);
  return code;
}

export const inlineNumbers = { name: 'inline-numbers', renderChunk: withNumbersInlined };
