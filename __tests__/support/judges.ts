// The ecosystems' own code, as judges of the version schemes. JUDGES names a conda environment that has Python with
// `packaging` and conda, Maven 3.9 and Gradle. RPM's library, Ruby and PHP with composer/semver are the system's.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const { JUDGES } = process.env;
const script = (name) => join(__dirname, 'judges', name);

function python(program, scheme, module) {
  return spawnSync(program, ['-c', `import ${module}`]).status === 0 && [program, script('judge.py'), scheme];
}

const ifItRuns = ([program, ...args]) => spawnSync(program, args, { input: '' }).status === 0 && [program, ...args];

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
  conda: () => JUDGES && python(join(JUDGES, 'bin/python'), 'conda', 'conda.models.version'),
  gem: () => ifItRuns(['/usr/bin/ruby', script('judge.rb')]),
  composer: () => ifItRuns(['php', script('judge.php')]),
  rpm: () => python('/usr/bin/python3', 'rpm', 'rpm'),
};

export const JUDGED = Object.keys(COMMANDS);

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

/** Whether the judge's verdict on two labels contradicts what it says of each and a third one. */
export function isInCycle(verdicts, a, b) {
  return verdicts[a].split('').some((_, c) => {
    const steps = verdicts[a][b] + verdicts[b][c] + verdicts[c][a];
    return steps !== '===' && !steps.includes('?') && !(steps.includes('<') && steps.includes('>'));
  });
}

/** Maven's cycles run through the start that two labels share, and Gradle's through another spelling. */
const thirdLabels = (label) => [
  label.toUpperCase(),
  label.toLowerCase(),
  ...[...label].map((_, n) => label.slice(0, n)),
];

/** The labels to ask a judge about, so that its cycles show too. They start with the given ones. */
export const withThirdLabels = (scheme, labels) =>
  ['maven', 'gradle'].includes(scheme) ? [...new Set([...labels, ...labels.flatMap(thirdLabels)])] : labels;
