import { isListOfObjects, type Converter } from './converter.js';

/** What `tree -J` writes: folders, and last a report that is no node. */
export const treeJson: Converter = (value) => {
  if (!isListOfObjects(value) || value[0].type !== 'directory' || !Array.isArray(value[0].contents)) return undefined;
  return {
    name: 'tree',
    value: value.filter((entry) => entry?.type !== 'report'),
    unit: [value[0], ...value[0].contents].some((entry) => entry?.size !== undefined) ? 'bytes' : undefined,
    // A folder's size is a total with `--du`, and else that of its own entry. Either way, its files tell more.
    options: { childrenField: 'contents', parentValue: 'ignore' },
  };
};
