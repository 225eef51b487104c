// Compiles programs against the built types.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { programsIn } from '../support/pages';

const support = (name) => readFileSync(join(__dirname, '../support', name), 'utf8');

/** Each with the text at which the error must point. */
const MISTAKES = [
  ["sort(rows, { by: 'nmae' })", 'by'],
  ["sort(rows, { by: 'name', descending: 'desc' })", 'descending'],
  ["sort(rows, { by: 'name', order: 'desc' })", 'order'],
  ["sort(rows, { by: ['name', { by: 'name', kind: 'file' }] })", 'kind'],
  ["sort(['a'], { kind: 'file' })", 'kind'],
  ["sort(['a'], { desending: true })", 'desending'],
];

const PROGRAMS = {
  'ordinary usage': support('typed-usage.ts'),
  tables: support('typed-tables.ts'),
  ...Object.fromEntries(programsIn('ts')),
};
const mistaken = ([call]) => `import { sort } from 'alphadecimal'; declare const rows: { name: string }[]; ${call};`;

const sources = [...Object.values(PROGRAMS), ...MISTAKES.map(mistaken)];
const paths = sources.map((_, n) => join(__dirname, `program-${n}.ts`).replaceAll('\\', '/'));
const options = { strict: true, module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2023, types: ['node'] };
const host = ts.createCompilerHost(options);
host.readFile = (path) => sources[paths.indexOf(path)] ?? ts.sys.readFile(path);
const program = ts.createProgram(paths, options, host);

function errorsIn(source) {
  const file = program.getSourceFile(paths[sources.indexOf(source)]);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
    at: source.slice(error.start, error.start + error.length),
    message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
  }));
}

test.each(Object.keys(PROGRAMS))('%s: what is right compiles, and what is marked wrong does not', (name) => {
  expect(errorsIn(PROGRAMS[name])).toEqual([]);
});

test.each(MISTAKES)('the error for %s leads to the option', (call, at) => {
  expect(errorsIn(mistaken([call]))).toEqual([{ at, message: expect.not.stringMatching(/overload|Iterable/i) }]);
});
