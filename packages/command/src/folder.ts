import { lstatSync, readdirSync, statSync } from 'node:fs';
import { sep } from 'node:path';

interface Entry {
  name: string;
  size?: number;
  children?: Entry[];
}

/** Lists what a folder holds, with the size of each file. */
export class FolderWalk {
  files = 0;
  links = 0;
  unreadable = 0;
  /** A file with several hard links counts once, as in du. */
  readonly #counted = new Set<string>();
  readonly #onFile: (count: number) => void;

  constructor(onFile: (count: number) => void) {
    this.#onFile = onFile;
  }

  /** Paths are bytes, since a name need not be UTF-8. It throws if the folder itself cannot be listed. */
  list(path: Buffer, name: string): Entry {
    const children = readdirSync(path, 'buffer').flatMap((child) => {
      try {
        return this.#entryAt(Buffer.concat([path, Buffer.from(sep), child]), child.toString()) ?? [];
      } catch {
        this.unreadable++;
        return [];
      }
    });
    return { name, children };
  }

  #entryAt(path: Buffer, name: string): Entry | undefined {
    const stats = lstatSync(path, { bigint: true });
    if (stats.isDirectory()) return this.list(path, name);
    if (stats.isSymbolicLink()) this.links++;
    if (!stats.isFile()) return undefined;
    const identity = `${stats.dev}:${stats.ino}`;
    const size = this.#counted.has(identity) ? 0 : Number(stats.size);
    if (stats.nlink > 1) this.#counted.add(identity);
    this.#onFile(++this.files);
    return { name, size };
  }
}

export const isFolder = (path: string): boolean => statSync(path).isDirectory();
