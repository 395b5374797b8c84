import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { FolderWalk, isFolder } from './folder.js';
import { counted, printLine, showProgress } from './terminal.js';

export interface Input {
  name: string;
  bytes: Buffer;
  /** It is the listing of a folder. */
  isSizes?: boolean;
}

function listing(path: string, name: string, rootName = name): Input {
  const walk = new FolderWalk((count) => showProgress(() => `Listing: ${counted(count, 'file')}`));
  const entry = walk.list(Buffer.from(path), rootName);
  const remarks = [
    `Listed ${counted(walk.files, 'file')} in ${name}.`,
    walk.links && `Did not follow ${counted(walk.links, 'link')}.`,
    walk.unreadable && `Could not read ${counted(walk.unreadable, 'item')}, which the sizes leave out.`,
  ];
  printLine(remarks.filter(Boolean).join(' '));
  if (!walk.files) throw new Error(`There is no file in ${name} to show.`);
  return { name, bytes: Buffer.from(JSON.stringify(entry)), isSizes: true };
}

/** A folder that is `compared` with another gets its name at the root, so that their files have the same ids. */
export async function readInput(path: string | undefined, compared?: Input): Promise<Input> {
  if (path === undefined) return { name: 'standard input', bytes: await buffer(process.stdin) };
  const name = basename(resolve(path)) || path;
  return isFolder(path)
    ? listing(path, name, compared?.isSizes ? compared.name : name)
    : { name, bytes: readFileSync(path) };
}
