// Runs the workload on every engine that the manual names, and the command on Bun and Deno. Each must print what Node
// does.
// usage: npm run test:engines [-- ENGINE...]    The engines have to be on the PATH, as .ci/run puts them.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { getQuickJS } from 'quickjs-emscripten';

const localPath = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'alphadecimal-engines-'));
process.on('exit', () => rmSync(scratch, { recursive: true, maxRetries: 5 }));

const run = ([program, ...args], options) => String(execFileSync(program, args, { maxBuffer: Infinity, ...options }));

// The workload runs in a project of its own, where the package's name leads to the build and not to the source.
const WORKLOAD = join(scratch, 'workload.js');
const BUNDLE = join(scratch, 'bundle.js');
cpSync(localPath('workload.js'), WORKLOAD);
for (const name of ['dist', 'package.json'])
  cpSync(localPath(`../../${name}`), join(scratch, 'node_modules/alphadecimal', name), { recursive: true });
writeFileSync(join(scratch, 'package.json'), JSON.stringify({ type: 'module', dependencies: { alphadecimal: '*' } }));
buildSync({ entryPoints: [WORKLOAD], bundle: true, outfile: BUNDLE });
const bundle = readFileSync(BUNDLE, 'utf8');

/** Defines `print` for a page, and gives what the bundle prints or throws. */
const CAPTURED = `(() => { let printed; globalThis.print = (text) => (printed = text);
  try { ${bundle}; return printed; } catch (error) { return String(error); } })()`;

async function inChromium() {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM || run(['which', 'chromium']).trim() });
  return (await browser.newPage()).evaluate(CAPTURED).finally(() => browser.close());
}

/** Playwright cannot drive a stock Firefox, so the page sends its result to a server of ours. */
async function inFirefox() {
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') server.emit('result', await text(request));
    const isScript = request.url === '/run.js';
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? `fetch('/', { method: 'POST', body: ${CAPTURED} });` : '<script src="/run.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const profile = join(scratch, 'firefox');
  mkdirSync(profile);
  const args = ['--headless', '--profile', profile, `http://127.0.0.1:${server.address().port}/`];
  const firefox = spawn('firefox-esr', args, { stdio: 'ignore', env: { ...process.env, HOME: profile } });
  try {
    return (await once(server, 'result', { signal: AbortSignal.timeout(120_000) }))[0];
  } finally {
    firefox.kill();
    await once(firefox, 'exit');
    server.close().closeAllConnections();
  }
}

function onHermes() {
  run(['npm', 'ci', '--silent'], { cwd: localPath('hermes') });
  return run([process.execPath, localPath('hermes/run.js'), BUNDLE]);
}

const RUNTIMES = { bun: ['bun'], deno: ['deno', 'run', '--allow-all', '--no-lock'] };
const ENGINES = {
  bun: () => run([...RUNTIMES.bun, WORKLOAD], { cwd: scratch }),
  deno: () => run([...RUNTIMES.deno, WORKLOAD], { cwd: scratch }),
  chromium: inChromium,
  firefox: inFirefox,
  javascriptcore: () => run(['jsc', BUNDLE]),
  hermes: onHermes,
  quickjs: async () => (await getQuickJS()).evalCode(CAPTURED),
};
const WITHOUT_INTL = ['hermes', 'quickjs'];

/** What the command writes with a list, a table, a collation, and temporary files. */
function commandOutputs(runtime) {
  const command = (args, input) =>
    run([...runtime, 'node_modules/alphadecimal/dist/cli.js', ...args.split(' ')], { cwd: scratch, input });
  const long = Array.from({ length: 400_000 }, (_, n) => `é${(n * 7919) % 400_009}\n`).join('');
  writeFileSync(join(scratch, 'long'), long);
  return [
    command('--kind maven -r', '1.0\n1.0-sp1\n1.0.CR1\n'),
    command('--csv --by price:r --collation sv', 'name;price\nÅsa;2,5\nZoe;2,25\n'),
    command('--keys --collation sv', 'Åsa 10\n'),
    command('-S 40M long -o long') + readFileSync(join(scratch, 'long'), 'utf8'),
  ];
}

const linesOf = (output) => output.trimEnd().split('\n');
const expected = linesOf(run([process.execPath, WORKLOAD]));
const expectedOfCommand = commandOutputs([process.execPath]);

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES)) {
  const lines = linesOf(await ENGINES[name]());
  const wanted = expected.filter((line) => !(WITHOUT_INTL.includes(name) && line.startsWith('Intl')));
  const wrong = wanted.filter((line, n) => line !== lines[n]).map((line) => line.split(':')[0]);
  assert.deepEqual(
    wrong,
    [],
    `${name} differs from Node in: ${wrong.join('; ')}. It starts: ${lines[0].slice(0, 200)}`,
  );
  const outputs = RUNTIMES[name] ? commandOutputs(RUNTIMES[name]) : [];
  outputs.forEach((output, n) =>
    assert(output === expectedOfCommand[n], `On ${name}, command ${n + 1} differs from Node`),
  );
  console.log(`${name}: ${lines.length} results and ${outputs.length} runs of the command are those of Node`);
}
