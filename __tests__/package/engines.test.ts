import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import PINNED from '../support/collation-keys.json';
import { DIGESTS } from '../support/key-digests';
import { EXPECTED_RESULTS, WORKLOAD } from '../support/workload';

function runNode(input, env = {}) {
  const options = { cwd: join(__dirname, '../..'), input, env: { ...process.env, ...env }, maxBuffer: Infinity };
  return String(execFileSync(process.execPath, ['--input-type=module'], options)).trimEnd();
}

/** In a child process, because QuickJS loads through import(), which Jest does not allow. */
function inQuickJs(expression) {
  const program = `import * as library from './dist/index.js'; import * as collations from './dist/collations.js';
    export const result = ${expression};`;
  return runNode(`
    import { readFileSync } from 'node:fs';
    import { dirname, join } from 'node:path';
    import { getQuickJS } from 'quickjs-emscripten';
    const context = (await getQuickJS()).newContext();
    context.runtime.setModuleLoader((path) => readFileSync(path, 'utf8'), (from, path) => join(dirname(from), path));
    const exported = context.unwrapResult(context.evalCode(${JSON.stringify(program)}, 'main.js', { type: 'module' }));
    console.log(context.getString(context.getProp(exported, 'result')));
  `);
}

describe('QuickJS', () => {
  test('gives the same orders and keys', () => expect(JSON.parse(inQuickJs(WORKLOAD))).toEqual(EXPECTED_RESULTS));

  test('gives the same keys with each collation', () => expect(JSON.parse(inQuickJs(DIGESTS))).toEqual(PINNED.digests));

  test('has no Intl, which only locale misses', () => {
    expect(inQuickJs('typeof Intl')).toBe('undefined');
    const byLength = `library.sort([['aa1'], ['b2']], { by: 0, alpha: (a, b) => a.length - b.length }).join()`;
    expect(inQuickJs(byLength)).toBe('b2,aa1');
    const failure = `(() => { try { library.sort([], { locale: 'sv' }); } catch (error) { return String(error); } })()`;
    expect(inQuickJs(failure)).toBe('TypeError: Option "locale" needs Intl.Collator, which is missing');
  });
});

// Windows takes the locale from the system's settings, and ignores LANG.
const langTest = process.platform === 'win32' ? test.skip : test;

langTest.each(['tr_TR', 'sv_SE', 'lt_LT', 'ar_EG'])('the orders and keys are the same under LANG=%s', (name) => {
  const program = `import * as library from 'alphadecimal';
    console.log(new Intl.DateTimeFormat().resolvedOptions().locale);
    console.log(${WORKLOAD});`;
  const [hostLocale, results] = runNode(program, { LANG: `${name}.UTF-8`, LC_ALL: `${name}.UTF-8` }).split('\n');
  expect(hostLocale).toBe(name.replace('_', '-'));
  expect(JSON.parse(results)).toEqual(EXPECTED_RESULTS);
});
