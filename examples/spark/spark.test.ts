import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';

const LINES = Number(process.env.LINES_FOR_SPARK ?? 100_000);
const WORDS = ['Zorn', 'Åberg', 'berg', 'Öst', '"quoted"', 'back\\slash', 'a\ttab', ' blank', '王', '😀'];
const FLAGS = ['--collation', 'sv'];

test('the joined parts are what the command itself gives', (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'alphadecimal-spark-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const [input, output] = [join(folder, 'names.txt'), join(folder, 'sorted')];
  const lineOf = (n: number) => (n % 1000 ? `${WORDS[n % WORDS.length]} ${(n * 7919) % 50_021}\n` : '\n');
  writeFileSync(input, Array.from({ length: LINES }, (_, n) => lineOf(n)).join(''));

  execFileSync(join(import.meta.dirname, 'on-this-machine'), [input, output, ...FLAGS], { stdio: 'pipe' });

  const names = readdirSync(output).filter((name) => name.startsWith('part-'));
  const parts = names.sort().map((name) => readFileSync(join(output, name)));
  assert.equal(parts.filter((part) => part.length > 0).length, 8);
  assert(Buffer.concat(parts).equals(execFileSync('alphadecimal', [...FLAGS, input], { maxBuffer: Infinity })));
});
