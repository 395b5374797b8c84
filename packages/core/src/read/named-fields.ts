import { columnsNamed } from '../data/id-lists.js';
import { DEFAULT_NAMES, type Getter } from '../data/options.js';
import { attributeOf } from '../data/problems.js';
import type { Schema } from '../data/schema.js';

import type { TreeBuilder } from './tree-builder.js';

/** The options that name one column, and have default names for it. */
export type NamedOption = `${keyof typeof DEFAULT_NAMES}Field`;

/** The names that are looked for if the option is not set. */
export function defaultNames(builder: TreeBuilder, option: NamedOption): string[] {
  const ofWhole = builder.options.partOf?.[option];
  const usual = DEFAULT_NAMES[option.replace('Field', '') as keyof typeof DEFAULT_NAMES];
  return [...new Set([...(typeof ofWhole === 'string' ? [ofWhole] : []), ...usual])];
}

/** The first of those that the data has, as it spells it. */
export function nameInData(builder: TreeBuilder, option: NamedOption, schema: Schema): string | undefined {
  return defaultNames(builder, option).flatMap((name) => schema.spellings(name))[0];
}

/** Reads what an option names, or else one of its default names. It is an error if no record has a field that is named. */
export function namedField(builder: TreeBuilder, option: NamedOption, schema: Schema): Getter {
  const [field, defaults] = [builder.options[option], defaultNames(builder, option)];
  // A new node gets the cells that it lacks when it is inserted.
  const get = builder.options.single
    ? schema.getter(field, defaults)
    : schema.required(attributeOf(option), field, defaults);
  builder.notes.use({ [option]: builder.options[option] || nameInData(builder, option, schema) });
  return get;
}

/** Reads a node's children. Of several fields, as in "folders,files", it joins those that the node has. */
export function childrenGetter(builder: TreeBuilder, schema: Schema): Getter {
  const { childrenField, partOf } = builder.options;
  const fields = columnsNamed(childrenField || partOf?.childrenField || '', schema);
  if (fields.length < 2) return schema.getter(childrenField, defaultNames(builder, 'childrenField'));
  const getters = fields.map((field) => schema.getter(field));
  return (datum) => {
    const lists = getters.map((get) => get(datum)).filter((list) => list != null);
    return lists.length > 1 ? lists.flat() : lists[0];
  };
}
