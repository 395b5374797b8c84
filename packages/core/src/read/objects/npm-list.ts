import type { Datum } from '../../data/options.js';
import { isDatum } from '../../data/schema.js';
import { copyTree, type Converter } from './converter.js';

/** What `npm ls --json` prints: packages that hold their dependencies by name. */
export const npmList: Converter = (value, options) => {
  if (!isDatum(value) || !isDatum(value.dependencies) || value.children || options.childrenField) return undefined;
  const [root] = copyTree<[string, unknown]>([[value.name ?? '', value]], options, ([name, content]) => {
    const { dependencies, ...fields } = isDatum(content) ? content : ({ version: content } as Datum);
    return [{ ...fields, name }, isDatum(dependencies) ? Object.entries(dependencies) : []];
  });
  return { name: 'npm', value: root };
};
