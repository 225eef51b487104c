import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folder, save, shell, shellTest } from '../support/command';
import { runProgram, withAssertions } from '../support/examples';
import { blocksOf, captures, filesIn, PAGES, pagesWith, programsIn, read, ROOT } from '../support/pages';

const PASSED = { status: 0, stderr: '' };

// The folder that the examples list.
for (const disc of ['disc 2', 'disc 10']) mkdirSync(join(folder, 'album', disc), { recursive: true });
for (const cover of ['cover.jpg', 'cover (2).jpg']) save(join('album', cover), '');

describe.each(['js', 'ts'])('%s', (language) => {
  test.each(programsIn(language))('the code in %s gives what it shows', (_, program) => {
    expect(runProgram(withAssertions(program), folder)).toEqual(PASSED);
  });
});

shellTest.each(pagesWith('console'))('the commands in %s print what they show', (page) => {
  const transcript = blocksOf(page, 'console').join('');
  const script = captures(transcript, /^\$ (.*)/gm).join(' &&\n');
  expect(shell(script)).toMatchObject({ ...PASSED, stdout: transcript.replace(/^\$ .*\n/gm, '') });
});

test.each(pagesWith('tsx'))('the excerpts in %s stand in the examples', (page) => {
  const squeezed = (code) => code.replace(/\s+/g, ' ').trim();
  const files = ['grids', 'database', 'support'].flatMap((room) =>
    ['.ts', '.tsx'].flatMap((end) => filesIn(`examples/${room}`, end)),
  );
  const examples = squeezed(files.map(read).join(''));
  expect(blocksOf(page, 'tsx').filter((excerpt) => !examples.includes(squeezed(excerpt)))).toEqual([]);
});

test.each(pagesWith('tsx'))('%s imports each function of ours that its excerpts call', (page) => {
  const ours = Object.keys({ ...jest.requireActual('alphadecimal'), ...jest.requireActual('alphadecimal/by') });
  const imported = captures(read(page), /^import \{([^}]*)\}/gm)
    .join()
    .split(/\W+/);
  const called = captures(blocksOf(page, 'tsx').join(''), /(?<!\.)\b(\w+)\(/g).filter((name) => ours.includes(name));
  expect(called.filter((name) => !imported.includes(name))).toEqual([]);
});

test('the TSDoc examples give what they show', () => {
  const examples = filesIn('src', '.ts').flatMap((file) => captures(read(file), /@example\n([^]*?)\*\//g));
  const imports = `import { ${Object.keys(jest.requireActual('alphadecimal'))} } from 'alphadecimal';
    import { ${Object.keys(jest.requireActual('alphadecimal/by'))} } from 'alphadecimal/by';
    import { collationFor, createCollation } from 'alphadecimal/collations';
    import { ${Object.keys(jest.requireActual('alphadecimal/versions'))} } from 'alphadecimal/versions';
    import { loadCollation } from 'alphadecimal/collations/load';
    import { checkComparator } from 'alphadecimal/testing';`;
  const blocks = examples.map((example) => `{\n${withAssertions(example.replace(/^ *\* ?/gm, ''))}\n}`);
  expect(blocks.length).toBeGreaterThan(10);
  expect(runProgram(imports + blocks.join('\n'), folder)).toEqual(PASSED);
});

test.each(['1; // => 2', '1;\n// throws oops'])('a wrong example fails: %j', (example) => {
  expect(runProgram(withAssertions(example), folder).stderr).toContain('AssertionError');
});

test('links between the pages lead somewhere', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const isBroken = (page, link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return (
      anchor !== undefined &&
      !captures(read(target), /^#+ (.*)/gm)
        .map(slug)
        .includes(anchor)
    );
  };
  const links = (page) => captures(read(page), /\]\((?!https:)([\w#.][^)]*)\)/g);
  expect(PAGES.flatMap((page) => links(page).filter((link) => isBroken(page, link)))).toEqual([]);
});
