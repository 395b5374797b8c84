import { DEFAULT_NAMES, type Datum, type ReadOptions } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { isDatum, Schema } from '../../../data/schema.js';
import { isKeyedFamily, keyedFamily } from '../objects/keyed.js';
import { CHANCE, type Candidate } from './candidate.js';
import { NAMED } from './names.js';

const MOST_LEVELS = 12;
const SAMPLE = 200;
const NAMING = [...DEFAULT_NAMES.label, ...DEFAULT_NAMES.id];

/** The nodes that a field holds: as a list, or by name. */
function familyIn(content: unknown): Datum[] {
  if (Array.isArray(content)) return content.slice(0, SAMPLE).filter(isDatum);
  const isKeyed = isDatum(content) && isKeyedFamily(content) && Object.values(content).every(isDatum);
  return isKeyed ? keyedFamily(content).slice(0, SAMPLE) : [];
}

/** The fields of some nodes that may hold their children. If one of them comes back in what it holds, only that one. */
function childFields(nodes: Datum[], { labelField }: ReadOptions): string[] {
  const schema = new Schema(nodes);
  const found = schema.names.flatMap((name) => {
    const inner = new Schema(nodes.flatMap((node) => familyIn(node[name])));
    const isList = nodes.some((node) => Array.isArray(node[name]));
    const isNamed =
      inner.has(typeof labelField === 'string' ? [labelField] : NAMING) ||
      inner.names.some(NAMED.label) ||
      inner.has(['key']);
    const comesBack = inner.has([name]);
    return inner.sample.length && (comesBack || (isList && isNamed)) ? [{ name, comesBack }] : [];
  });
  const recurring = found.filter(({ comesBack }) => comesBack);
  return (recurring.length ? recurring : found).map(({ name }) => name);
}

/** Children under another name than `children`, which may differ from level to level: regions, countries, towns. */
export function inferChildren(roots: Datum[], options: ReadOptions): Candidate[] {
  const candidate = (names: string[], isSure: boolean): Candidate => ({
    kind: 'nested',
    options: names.length > 1 ? { childrenNames: names } : { childrenField: names[0] },
    evidence: { chance: isSure ? 0 : CHANCE.high },
    reason: `${quote(names[0])} could hold the children.`,
  });
  const first = childFields(roots, options);
  if (first.length !== 1) return first.map((name) => candidate([name], false));
  const names = new Set<string>();
  let nodes = roots;
  for (let level = 0, fields = first; level < MOST_LEVELS && fields.length === 1; level++) {
    const [name] = fields;
    names.add(name);
    nodes = nodes.flatMap((node) => familyIn(node[name])).slice(0, SAMPLE);
    fields = childFields(nodes, options);
  }
  // The rows of a list often have lists of their own, such as tags. Several rows that share an entry are no parents.
  const labelsOf = (node: Datum): unknown[] => {
    const family = familyIn(node[first[0]]);
    return family.map(new Schema(family).getter(undefined, DEFAULT_NAMES.id));
  };
  const ids = roots.flatMap(labelsOf).filter((id) => id != null);
  const isTags = /^(?:tags|labels|categories)$/i.test(first[0]) && names.size === 1 && roots.length > 1;
  return [candidate([...names], !isTags && new Set(ids).size === ids.length)];
}
