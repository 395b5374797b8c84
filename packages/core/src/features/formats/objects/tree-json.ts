import type { Datum } from '../../../data/options.js';
import { bytesOf, SIZE } from '../text/byte-sizes.js';
import { copyTree, isListOfObjects, type Converter } from './converter.js';

const WHOLE_SIZE = new RegExp(`^ *${SIZE}$`, 'i');

/** What `tree -J` writes: folders, and last a report that is no node. With `-h` or `--si`, sizes are text. */
export const treeJson: Converter = (value, options) => {
  if (!isListOfObjects(value) || value[0].type !== 'directory' || !Array.isArray(value[0].contents)) return undefined;
  const sizes = [value[0], ...value[0].contents].map((entry) => entry?.size).filter((size) => size !== undefined);
  const isMetric = sizes.some((size) => /k$/.test(size));
  const inBytes = (entry: Datum): [Datum, Datum[]] => {
    const { contents, ...fields } = entry ?? {};
    const parts = WHOLE_SIZE.exec(fields.size)?.groups;
    return [parts ? { ...fields, size: bytesOf(parts, isMetric) } : fields, [contents ?? []].flat()];
  };
  const roots = value.filter((entry) => entry?.type !== 'report');
  const hasTexts = sizes.some((size) => typeof size === 'string');
  return {
    format: 'tree',
    value: hasTexts ? copyTree(roots, options, inBytes) : roots,
    unit: sizes.length ? 'bytes' : undefined,
    // A folder's size is a total with `--du`, and else that of its own entry. Either way, the sum of its files is used.
    options: { childrenField: hasTexts ? 'children' : 'contents', parentValue: 'ignore' },
  };
};
