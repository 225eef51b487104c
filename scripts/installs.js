// Installs the package into empty projects with each package manager, from the tarball and from git, and uses it there.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Yarn takes no git URL with `file:`, so git is told to read this address from a local clone. */
const REMOTE = 'https://localhost/alphadecimal.git';

const fromNpm = (release, program) => ['npx', '--yes', '--package', release, program];
const YARN_4 = fromNpm('@yarnpkg/cli-dist@4.19.0', 'yarn');

/**
 * `settings` are the files with which a user allows a dependency from git. `exec` starts a program that uses the
 * package, if that takes more than the PATH.
 */
const MANAGERS = {
  npm: { add: ['npm', 'install', '--prefer-offline'], settings: { '.npmrc': 'allow-git=root' } },
  pnpm: {
    add: [...fromNpm('pnpm@12.31.0', 'pnpm'), 'add'],
    settings: { 'pnpm-workspace.yaml': `allowBuilds: { 'alphadecimal@git+${REMOTE}': true }` },
  },
  'Yarn 1': { add: [...fromNpm('yarn@1.22.22', 'yarn'), 'add'] },
  'Yarn 4': {
    add: [...YARN_4, 'add'],
    exec: YARN_4,
    settings: { '.yarnrc.yml': `approvedGitRepositories: ['${REMOTE}']` },
  },
};

const USE = `console.log(sort(['a10', 'The a2'], { by: asTitle, alpha: sv }).map(asTitle).join(), checkComparator(compare, ['a', 'b']),
  sort(['1!0', '2'], { kind: python }).join(), createSortKey({ alpha: da })('aa') === createSortKey({ alpha: collationFor('da') })('aa'))`;
const IMPORTS = {
  alphadecimal: 'createSortKey, sort',
  'alphadecimal/compare': 'compare',
  'alphadecimal/by': 'asTitle',
  'alphadecimal/collations': 'collationFor, sv',
  'alphadecimal/collations/da': 'da',
  'alphadecimal/collations/load': 'loadCollation',
  'alphadecimal/versions': 'python',
  'alphadecimal/testing': 'checkComparator',
};
const programWith = (load) => Object.entries(IMPORTS).map(load).join('') + USE;
const PROGRAMS = {
  'use.mjs': programWith(([from, names]) => `import { ${names} } from '${from}';`),
  'use.cjs': programWith(([from, names]) => `const { ${names} } = require('${from}');`),
};

function runIn(cwd, [program, ...args], options) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', ...options });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

function tryLibraryAndCommand(folder, exec = []) {
  const env = { ...process.env, PATH: `${join(folder, 'node_modules/.bin')}${delimiter}${process.env.PATH}` };
  const outputOf = (argv, input) => runIn(folder, [...exec, ...argv], { env, input });
  for (const [file, program] of Object.entries(PROGRAMS)) {
    writeFileSync(join(folder, file), program);
    assert.equal(outputOf(['node', file]), 'a2,a10 undefined 2,1!0 true\n');
  }
  assert.equal(outputOf(['alphadecimal'], 'a10\na2\n'), 'a2\na10\n');
  // These two load the libraries that are bundled with the command.
  assert.equal(outputOf(['alphadecimal', '--encoding', 'gbk'], 'b\na\n'), 'a\nb\n');
  assert.equal(outputOf(['alphadecimal', '--header', '--by', 'n'], 'a   n\n店  2\nb   1\n'), 'a   n\nb   1\n店  2\n');
}

function tryTypes(folder, root) {
  const files = ['usage.mts', 'usage.cts', 'usage.ts'];
  for (const file of files) copyFileSync(join(root, '__tests__/support/typed-usage.ts'), join(folder, file));
  const tsc = [join(root, 'node_modules/.bin/tsc'), '--noEmit', '--strict', '--target', 'es2022'];
  runIn(folder, [...tsc, '--module', 'node16', '--moduleResolution', 'node16', 'usage.mts', 'usage.cts']);
  runIn(folder, [...tsc, '--module', 'esnext', '--moduleResolution', 'bundler', 'usage.ts']);
}

/** What comes from git is the last commit of the repository at `root`. The projects are made within `scratch`. */
export function tryInstalling(tarball, root, scratch) {
  // A workflow may have checked out a commit with no branch, and Yarn 1 needs one.
  runIn(scratch, ['git', 'clone', root, 'remote']);
  runIn(scratch, ['git', '-C', 'remote', 'checkout', '-B', 'main']);
  const env = {
    ...process.env,
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `url.${pathToFileURL(join(scratch, 'remote'))}.insteadOf`,
    GIT_CONFIG_VALUE_0: REMOTE,
    // Yarn 1 would pull into its clone from an earlier run, which may be of another history.
    YARN_CACHE_FOLDER: join(scratch, 'yarn'),
  };
  for (const [manager, { add, exec, settings }] of Object.entries(MANAGERS)) {
    for (const source of [`file:${tarball}`, `git+${REMOTE}`]) {
      const folder = mkdtempSync(join(scratch, 'user-'));
      const files = { 'package.json': '{}', ...(source.startsWith('git+') && settings) };
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      runIn(folder, [...add, `alphadecimal@${source}`], { env });
      tryLibraryAndCommand(folder, exec);
      if (manager === 'npm') tryTypes(folder, root);
      console.log(`Installed with ${manager} and used: ${source}`);
    }
  }
}
