// Starts a PostgreSQL server of its own, which listens only on a socket in a temporary folder.

import { execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import pg from 'pg';

/** PostgreSQL does not run as root. */
const NOBODY = 65534;

export async function startPostgres(context: TestContext): Promise<pg.Client> {
  const folder = mkdtempSync(join(tmpdir(), 'alphadecimal-postgres-'));
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, ['-D', 'data', ...args], { cwd: folder, ...user });

  run('initdb', '--username=example', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync');
  run('pg_ctl', 'start', '--log=log', `--options=-h '' -k '${folder}'`);
  const client = new pg.Client({ host: folder, user: 'example', database: 'postgres' });
  context.after(async () => {
    await client.end();
    run('pg_ctl', 'stop');
    rmSync(folder, { recursive: true });
  });
  await client.connect();
  return client;
}
