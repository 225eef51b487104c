// Runs a documented example as a program of its own, with its `// =>` and `// throws` comments turned into assertions.

import { spawnSync } from 'node:child_process';
import ts from 'typescript';
import { ROOT } from './pages';

const CLAIM = /^\s*\/\/ (=>|throws) (.*)/;

export function withAssertions(source) {
  const file = ts.createSourceFile('example.ts', source, ts.ScriptTarget.Latest, true);
  let claims = 0;
  const statements = file.statements.map((statement) => {
    const [, kind, expected] = CLAIM.exec(source.slice(statement.end)) ?? [];
    if (!kind) return statement.getText();
    claims++;
    const actual = statement.expression.getText();
    if (kind === '=>') return `assert.deepStrictEqual(${actual}, ${expected});`;
    return `assert.throws(() => ${actual}, { message: ${JSON.stringify(expected)} });`;
  });
  // A claim in a place that this cannot check must not pass for checked.
  expect(claims).toBe(source.match(/\/\/ (=>|throws) /g)?.length);
  return statements.join('\n');
}

/** Imports resolve from the project, and relative paths from `folder`. */
export function runProgram(source, folder) {
  const prelude = `import assert from 'node:assert'; process.chdir(${JSON.stringify(folder)});\n`;
  const compilerOptions = { module: 'esnext', target: 'esnext' };
  const input = ts.transpileModule(prelude + source, { compilerOptions }).outputText;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input });
  return { status, stderr: String(stderr) };
}
