import type { Datum } from '../../../data/options.js';
import { copyTree, type Converter } from './converter.js';

/** What `ncdu -o` writes. A folder is a list: its own entry, then what it holds. */
export const ncdu: Converter = (value, options) => {
  if (!Array.isArray(value) || typeof value[0] !== 'number' || !value[2]?.progname || !Array.isArray(value[3]))
    return undefined;
  const seenLinks = new Set<string>();
  const [root] = copyTree<Datum>([value[3]], options, (entry) => {
    const [own, ...children] = Array.isArray(entry) ? entry : [entry];
    // A file with several hard links takes its room once.
    const inode = own.hlnkc || own.nlink > 1 ? `${own.dev}:${own.ino}` : '';
    const isCounted = seenLinks.has(inode);
    if (inode) seenLinks.add(inode);
    // `dsize` is left out when it is 0, as it is for a sparse file.
    return [{ ...own, size: isCounted ? 0 : (own.dsize ?? 0) }, children];
  });
  return { format: 'ncdu', value: root, unit: 'bytes', options: { parentValue: 'add' } };
};
