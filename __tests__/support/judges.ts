// The ecosystems' own code, as judges of the version schemes. JUDGES names a conda environment that has Python with
// `packaging`, Maven 3.9 and Gradle. RPM's library is the system's.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const { JUDGES } = process.env;
const script = (name) => join(__dirname, 'judges', name);

function python(program, scheme, module) {
  return spawnSync(program, ['-c', `import ${module}`]).status === 0 && [program, script('judge.py'), scheme];
}

function java(source, folders) {
  const classPath = folders.map((folder) => join(folder, '*')).join(delimiter);
  return (
    folders.length > 0 && folders.every(existsSync) && [join(JUDGES, 'bin/java'), '-cp', classPath, script(source)]
  );
}

function gradleFolders() {
  const homes = readdirSync(join(JUDGES, 'share')).filter((name) => name.startsWith('gradle-'));
  return homes.flatMap((home) => ['lib', 'lib/plugins'].map((folder) => join(JUDGES, 'share', home, folder)));
}

const COMMANDS = {
  python: () => python(JUDGES ? join(JUDGES, 'bin/python') : 'python3', 'python', 'packaging.version'),
  maven: () => JUDGES && java('MavenJudge.java', [join(JUDGES, 'opt/maven/lib')]),
  gradle: () => JUDGES && java('GradleJudge.java', gradleFolders()),
  rpm: () => python('/usr/bin/python3', 'rpm', 'rpm'),
};

/**
 * Gives a function from labels to the judge's verdict on each pair of them, or undefined if the judge is not installed.
 * Where JUDGES is set, as it is in CI, a missing judge is an error.
 */
export function judgeOf(scheme) {
  const [program, ...args] = COMMANDS[scheme]() || [];
  if (!program && JUDGES) throw new Error(`The judge for ${scheme} is not installed`);
  if (!program)
    return void process.stderr.write(
      `Skipped: the comparison of ${scheme} with its own code. See docs/contributing.md.\n`,
    );
  return (labels) =>
    String(execFileSync(program, args, { input: `${labels.join('\n')}\n`, maxBuffer: Infinity })).split(/\r?\n/);
}
