// What the path of -o leads to. Only the system resolves it: a `..` after a symbolic link cannot be dropped as text.

import fs from 'node:fs';
import { basename, dirname, isAbsolute } from 'node:path';

export type Target =
  /** One that the command was started with, as `/dev/stdout` names it. */
  | { type: 'descriptor'; descriptor: number }
  /** A device or a pipe, which has no contents to lose. */
  | { type: 'stream' }
  | { type: 'file'; folder: string };

const DESCRIPTOR_FOLDER = new RegExp(`^/(dev|proc/${process.pid}(/task/\\d+)?)/fd$`);

/** Throws if it is plain already that the path cannot be written. */
export function findTarget(path: string): Target {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error('is a directory');
  const { folder, name } = followLinks(path);
  if (DESCRIPTOR_FOLDER.test(folder)) {
    if (!stats || isNodesOwn(folder, name)) throw new Error('no such descriptor is open');
    return { type: 'descriptor', descriptor: Number(name) };
  }
  fs.accessSync(stats ? path : folder, fs.constants.W_OK);
  return !stats || stats.isFile() ? { type: 'file', folder } : { type: 'stream' };
}

/** Stops at a descriptor, and at a file that does not exist yet. The caller has ruled out a circle of links. */
function followLinks(path: string): { folder: string; name: string } {
  const folder = fs.realpathSync.native(dirname(path));
  const isLink = !DESCRIPTOR_FOLDER.test(folder) && fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink) return { folder, name: basename(path) };
  const next = fs.readlinkSync(path);
  return followLinks(isAbsolute(next) ? next : `${folder}/${next}`);
}

/** Node fills the free descriptors with its event loop, and with pipes of which it holds both ends. */
function isNodesOwn(folder: string, name: string): boolean {
  if (!folder.startsWith('/proc/')) return false;
  const opened = fs.readlinkSync(`${folder}/${name}`);
  const readsIt = (other: string): boolean => {
    const link = fs.lstatSync(`${folder}/${other}`, { throwIfNoEntry: false });
    return (
      link !== undefined && !(link.mode & fs.constants.S_IWUSR) && fs.readlinkSync(`${folder}/${other}`) === opened
    );
  };
  return opened.startsWith('anon_inode:') || (opened.startsWith('pipe:') && fs.readdirSync(folder).some(readsIt));
}
