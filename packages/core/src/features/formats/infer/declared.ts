import { INTEGER } from '../../../data/numbers.js';
import {
  DEFAULT_NAMES,
  NAMING,
  SHAPE_OPTIONS,
  shapeOptionsIn,
  type Datum,
  type ReadContext,
} from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { looseName, Schema } from '../../../data/schema.js';
import { childrenGetter, defaultNames, nameInData, type NamedOption } from '../../../read/named-fields.js';
import { holdsChildren } from '../../../read/plain.js';
import { DECLARED, type Candidate } from '../candidate.js';
import { jitLinks } from '../jit-links.js';
import { listsIn, type RecordList } from './children.js';
import { linksInLists } from './links.js';
import { columnsOf, isYear, type Inference, type SampledColumn, type Table } from './table.js';

// Structures that an option sets, or that a default name suggests. A name counts only as far as its cells agree.

/** The fit of a default name whose cells say nothing, and of one whose cells say something else. */
const UNPROVEN = 0.35;
const BELIED = 0.12;

const declared = (kind: Candidate['kind'], fit = 1, options?: ReadContext, reason?: string): Candidate[] => [
  { kind, evidence: { isDeclared: true, fit }, options, reason },
];

const columnOf = ({ builder, schema }: Table, option: NamedOption): SampledColumn | undefined =>
  columnsOf(schema).find(({ name }) => name === nameInData(builder, option, schema));

export const setShape: Inference = ({ options }) =>
  shapeOptionsIn(options)
    .flatMap((name) => declared(SHAPE_OPTIONS[name]))
    .slice(0, 1);

export const namedChildren: Inference = ({ builder, schema }) =>
  holdsChildren(builder, schema) ? declared('nested') : [];

/** Rows that list their children or neighbours: as the ids of other rows, or else as leaves. */
export const listedNeighbours: Inference = (table) => {
  const { builder, schema, list } = table;
  if (schema.has(['adjacencies'])) return [{ kind: 'links', evidence: DECLARED, links: jitLinks(list as Datum[]) }];
  const getChildren = childrenGetter(builder, schema);
  const hasChildren = schema.sample.map(getChildren).some((cell) => Array.isArray(cell) && cell.length > 0);
  if (!hasChildren || schema.has(DEFAULT_NAMES.parent)) return [];
  const links = linksInLists(table, getChildren);
  return [{ kind: links ? 'links' : 'nested', evidence: DECLARED, links }];
};

export const namedParents: Inference = (table) => {
  const { builder, schema, columns, options } = table;
  if (!schema.has(defaultNames(builder, 'parentField'))) return [];
  const [parent, id] = [columnOf(table, 'parentField'), columnOf(table, 'idField')];
  const child = columns.find(({ name }) => looseName(name) === 'child');
  // Beside "parent" and "child", an id numbers the links.
  const areLinks =
    parent && child && id && child.kind === parent.kind && child.cells.some((cell) => parent.cells.includes(cell));
  if (areLinks && builder.mayInfer && !options.idField) {
    const ends = { sourceField: parent.name, targetField: child.name };
    return [{ kind: 'links', options: ends, evidence: { names: 'for' } }, ...declared('parents', BELIED)];
  }
  const namesAnyone =
    parent?.cells.some((cell) => !['0', '-1'].includes(String(cell))) || id?.cells.map(String).includes('0');
  // Objects that are all roots may be waiting for their children, unless they hold records that name a parent.
  const nameParents = ({ records }: RecordList): boolean => new Schema(records).has(DEFAULT_NAMES.parent);
  const isProven = namesAnyone || (!builder.records.columns && !listsIn(schema.sample, options).some(nameParents));
  return declared('parents', isProven ? 1 : UNPROVEN);
};

export const namedEnds: Inference = (table) => {
  const { builder, schema } = table;
  const [sourceField, targetField] = (['sourceField', 'targetField'] as const).map((end) =>
    nameInData(builder, end, schema),
  );
  if (!sourceField || !targetField) return [];
  const [source, target] = [columnOf(table, 'sourceField'), columnOf(table, 'targetField')];
  const isPeriod = (end?: SampledColumn): boolean => !!end && (end.kind === 'date' || end.cells.every(isYear));
  const isAmount = (end?: SampledColumn): boolean =>
    end?.kind === 'number' && !end.cells.every((cell) => INTEGER.test(String(cell)));
  // "From" and "to" may be the ends of a period, and a "target" may be a sum to reach.
  const isBelied =
    (isPeriod(source) && isPeriod(target) && table.textColumns.length > 0) ||
    (source?.kind === 'text' && isAmount(target));
  const reason = `${quote(sourceField)} and ${quote(targetField)} could be the ends of links.`;
  return declared('links', isBelied ? BELIED : 1, { sourceField, targetField }, reason);
};

export const namedPath: Inference = ({ builder, schema }) =>
  schema.has(defaultNames(builder, 'pathField')) ? declared('paths') : [];

/** The rows side by side. That is a poor picture of a table with more to say, or whose names keep coming back. */
export const flatList: Inference = ({ builder, schema, options, readsAsList }) => {
  const isChoice = builder.mayInfer && !builder.records.isProse;
  if (!readsAsList && !(isChoice && schema.has(DEFAULT_NAMES.label))) return [];
  const names = schema.sample.map(schema.getter(undefined, NAMING));
  const isNamed = !!(options.labelField || options.idField) || new Set(names.filter(Boolean)).size * 2 >= names.length;
  return [{ kind: 'list', evidence: { kept: (readsAsList && isNamed) || !builder.mayInfer ? 1 : 0.5 } }];
};
