// What an editor offers within the quotes of an option, asked of TypeScript's language service on the built types.

import { join } from 'node:path';
import ts from 'typescript';

const FILE = join(__dirname, 'edited.ts').replaceAll('\\', '/');
const START = `import { createComparator, sort, sortTree } from 'alphadecimal';
  import { newestVersion } from 'alphadecimal/versions';
  declare const rows: { title: string; size: number; owner: { id: string } }[];
`;

let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => (file === FILE ? text : ''),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? text : ts.sys.readFile(file)),
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022 }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test.each([
  "sort(rows, { by: '|' })",
  "sort(rows, { descending: true, by: 'ti|' })",
  "sort(rows, { by: ['size', '|'] })",
  "sort(rows, { by: [{ by: '|' }] })",
  "sort(rows, { by: { by: '|' } })",
  "rows.sort(createComparator({ by: '|' }))",
  "sortTree(rows, { path: '|' })",
  "sortTree(rows, { path: 'title', by: '|' })",
  "sortTree(rows, { name: '|' })",
  "newestVersion(rows, { by: '|' })",
])('%s offers the properties', (call) => {
  text = START + call.replace('|', '');
  const offered = service.getCompletionsAtPosition(FILE, START.length + call.indexOf('|'), {});
  expect(offered?.entries.map(({ name }) => name)).toEqual(expect.arrayContaining(['title', 'size', 'owner.id']));
});
