// Writes src/collations/generated from CLDR 48. With no folder given, it fetches the npm package that carries CLDR.
// usage: npm run generate [-- FOLDER]    where FOLDER holds CLDR's `common`

import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const scratch = mkdtempSync(join(tmpdir(), 'alphadecimal-cldr-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function fetchCldr() {
  execFileSync('npm', ['pack', '--silent', 'cldr@8.0.0'], { cwd: scratch });
  execFileSync('tar', ['xf', 'cldr-8.0.0.tgz', 'package/3rdparty/cldr'], { cwd: scratch });
  return join(scratch, 'package/3rdparty/cldr');
}

const cldr = process.argv[2] ?? fetchCldr();
copyFileSync(join(cldr, 'LICENSE'), 'LICENSE-UNICODE');
// Each step is bundled only when its turn comes, since the last one imports what the others write.
for (const step of ['normalization', 'root', 'languages']) {
  const outfile = join(scratch, `${step}.mjs`);
  buildSync({ entryPoints: [`scripts/collations/${step}.ts`], bundle: true, platform: 'node', format: 'esm', outfile });
  execFileSync(process.execPath, [outfile, cldr], { stdio: 'inherit' });
}
