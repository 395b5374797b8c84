import { cached } from '../../cached.js';
import { isMissing, toNumber } from '../../data/numbers.js';
import { BLANK, groupFields, type Datum, type Field } from '../../data/options.js';
import type { Origin } from '../../data/origin.js';
import { plainDatum } from '../../data/packed-rows.js';
import { quote } from '../../data/problems.js';
import { Schema } from '../../data/schema.js';
import { toKey } from '../../model/key-index.js';
import { otherParentLinks } from '../../model/parents.js';
import { HIDDEN_ROOT, NO_NODE, type ParentLink, type Tree } from '../../model/tree.js';
import { rowStoreOf } from '../formats/row-store.js';
import { stepOf } from '../formats/steps.js';
import { rowsAround } from '../rows/part.js';
import { numberLike } from './cells.js';
import { ParentCells } from './parent-cells.js';

/** Where the cells of a row would put its node. */
export interface RowPlace {
  parent: number;
  /** Its own step, in grouped rows and paths. */
  step?: string;
  /** In rows that name their parents: all of those. */
  links?: ParentLink[];
}

/** How the rows of a tree say where a node is. */
export interface RowForm {
  /** The columns that do that. */
  keys: string[];
  /** Their cells for a node that is new or has moved. Those of its parent are up to date. */
  cellsOf(node: number, row: Datum): Datum;
  /** In place of `cellsOf`, where rows name their parents. */
  parentCells?: ParentCells;
  /** Where rows spell out the way to a node: the cell with a step of that way, after the step has been renamed. */
  withStep?(step: number, row: Datum): Datum;
  /** How far below a node a change of its place shows in the cells. */
  reach: number;
  /** The other way round. It throws a RangeError if the tree has no such place. */
  placeOf?(node: number, row: Datum): RowPlace;
  /** The most levels that the columns can hold. */
  levels?: number;
  /** The column of ids, if a new row needs one. */
  idKey?: string;
  /** The id for a new child, where ids say where a node is. `above` is its parent's, and `taken` has those given out. */
  nextId?(above: unknown, taken: unknown[]): string;
}

type FormMaker = (
  tree: Tree,
  keyOf: (field: Field | undefined) => string | undefined,
  schema: Schema,
) => RowForm | undefined;

const NO_FORM: RowForm = { keys: [], cellsOf: () => ({}), reach: 0 };

const wayTo = (tree: Tree, node: number): string[] =>
  tree.path(node).flatMap((step) => (step === HIDDEN_ROOT ? [] : (tree.steps?.[step] ?? tree.label(step))));

function placeAlong(tree: Tree, steps: string[]): RowPlace {
  let parent = HIDDEN_ROOT;
  for (const step of steps.slice(0, -1)) {
    parent = tree.children(parent).find((child) => tree.steps?.[child] === step) ?? NO_NODE;
    if (parent === NO_NODE) throw new RangeError(`There is no ${quote(step)} to move into. Insert it first.`);
  }
  return { parent, step: steps.at(-1) };
}

const parents: FormMaker = (tree, keyOf, schema) => {
  const { idField } = tree.origin.structure;
  const parentCells = new ParentCells(tree, schema);
  if (!parentCells.columns.length) return undefined;
  return {
    ...NO_FORM,
    keys: parentCells.columns,
    parentCells,
    reach: 1,
    idKey: idField ? keyOf(idField) : tree.fields.labelKey,
    placeOf(node, row) {
      const named = parentCells.linksAfter(node, row);
      return { parent: named[0]?.parent ?? HIDDEN_ROOT, links: named };
    },
  };
};

const links: FormMaker = (tree, keyOf) => {
  const { sourceField, targetField, linkDirection } = tree.origin.structure;
  const ends = [keyOf(sourceField), keyOf(targetField)];
  const [source, target] = linkDirection === 'up' ? ends.reverse() : ends;
  if (!source || !target) return undefined;
  const [sample] = tree.linkRows?.values().next().value ?? [tree.graph?.links[0]?.datum];
  const nameOf = (node: number): unknown => {
    const key = toKey(tree.label(node));
    return typeof sample?.[target] === 'number' && typeof key === 'number' ? key : tree.label(node);
  };
  return {
    keys: [source, target],
    reach: 1,
    cellsOf(node, row) {
      const other = otherParentLinks(tree, node).find(({ datum }) => datum === row);
      const isFromParent = other || row === tree.linkRows?.get(node)?.[0] || !(source in row);
      const ends = rowStoreOf(tree).extraRows.get(node)?.includes(row)
        ? { [toKey(row[source]) === undefined ? target : source]: nameOf(node) }
        : { ...(isFromParent && { [source]: nameOf(other?.parent ?? tree.parent[node]) }), [target]: nameOf(node) };
      // A cell that says the same keeps its type and its spelling.
      return Object.fromEntries(
        Object.entries(ends).filter(([key, name]) => !(key in row) || toKey(row[key]) !== toKey(name)),
      );
    },
  };
};

const groups: FormMaker = (tree, keyOf) => {
  const fields = groupFields(tree.origin.structure.groupBy);
  const keys = fields.flatMap((field) => keyOf(field) ?? []);
  if (keys.length < fields.length) return undefined;
  return {
    keys,
    levels: keys.length,
    reach: Infinity,
    cellsOf(node, row) {
      const way = wayTo(tree, node).map((step) => (step === BLANK ? '' : step));
      const isGroup = rowStoreOf(tree).isImplied?.[node] && tree.firstChild[node];
      const cells = keys.map((key, level) => [key, way[level] ?? '']);
      // A cell that says the same keeps its type, and so does a word such as NULL below the end of a branch.
      const staysEmpty = (key: string): boolean => (key in row ? isMissing(row[key]) : !!isGroup);
      return Object.fromEntries(
        cells.filter(([key, step], level) => stepOf(row[key]) !== step && !(level >= way.length && staysEmpty(key))),
      );
    },
    withStep(step) {
      const way = wayTo(tree, step);
      return way.length > keys.length ? {} : { [keys[way.length - 1]]: way.at(-1) };
    },
    placeOf(_, row) {
      const steps = keys.map((key) => stepOf(row[key]));
      return placeAlong(
        tree,
        steps.slice(0, steps.findLastIndex(Boolean) + 1 || 1).map((step) => step || BLANK),
      );
    },
  };
};

const paths: FormMaker = (tree, keyOf, schema) => {
  const { pathField = 'path', pathSeparator = '/', hangsUnderPath } = tree.origin.structure;
  const key = keyOf(pathField);
  if (!key) return undefined;
  // The rows that were read show how a path is written.
  const samples = schema.sample.map(schema.getter(key));
  const sample: unknown =
    samples.findLast((cell) => Array.isArray(cell) || String(cell).includes(pathSeparator, 1)) ?? '';
  const between = String(sample).includes(` ${pathSeparator} `) ? ` ${pathSeparator} ` : pathSeparator;
  const start = String(sample).startsWith(pathSeparator) ? pathSeparator : '';
  const isUnder = (node: number): boolean => !!hangsUnderPath && !rowStoreOf(tree).isImplied?.[node];
  return {
    keys: [key],
    reach: Infinity,
    cellsOf(node) {
      const way = wayTo(tree, isUnder(node) ? tree.parent[node] : node).filter((step) => step !== pathSeparator);
      return { [key]: Array.isArray(sample) ? way : start + way.join(between) };
    },
    withStep(step, row) {
      const way = wayTo(tree, step).filter((each) => each !== pathSeparator);
      const parts: unknown[] = Array.isArray(row[key]) ? row[key] : String(row[key]).split(pathSeparator);
      const place = parts.flatMap((part, index) => (stepOf(part) ? index : []))[way.length - 1];
      if (place === undefined) return {};
      const renamed = parts.with(
        place,
        String(parts[place]).replace(/\S(?:.*\S)?/s, () => way.at(-1)!),
      );
      return { [key]: Array.isArray(row[key]) ? renamed : renamed.join(pathSeparator) };
    },
    placeOf(node, row) {
      const steps = (Array.isArray(row[key]) ? row[key] : stepOf(row[key]).split(pathSeparator))
        .map(stepOf)
        .filter(Boolean);
      const top = tree.steps?.[tree.root] === pathSeparator ? [pathSeparator] : [];
      return placeAlong(tree, [...top, ...steps, ...(isUnder(node) ? [tree.label(node)] : [])]);
    },
  };
};

const depths: FormMaker = (tree, keyOf) => {
  const key = keyOf(tree.origin.structure.depthField);
  if (!key) return undefined;
  const depthOf = (node: number): number => toNumber(tree.data[node][key], '.') ?? NaN;
  const top = tree.firstChild[HIDDEN_ROOT];
  const [sample, least] = [tree.data[top][key], depthOf(top) || 0];
  const step = depthOf(tree.firstChild[top]) - least || 1;
  return {
    keys: [key],
    reach: Infinity,
    cellsOf: (node) => ({
      [key]: numberLike(sample, tree.parent[node] ? depthOf(tree.parent[node]) + step : least, '.'),
    }),
  };
};

/** A node keeps its id when it moves, but its number in the outline follows. */
const codes: FormMaker = (tree, keyOf) => {
  const { idField, pathSeparator } = tree.origin.structure;
  const key = keyOf(idField);
  if (!key || !pathSeparator) return undefined;
  const stepsIn = (code: unknown): string[] => {
    const steps = stepOf(code).split(pathSeparator).filter(Boolean);
    return steps.slice(0, steps.findLastIndex((step) => step !== '0') + 1 || 1);
  };
  const stepsOf = (node: number): string[] => stepsIn(tree.data[node][key]);
  const numberAfter = (steps: (string | undefined)[]): number =>
    steps.reduce((most: number, step) => Math.max(most, Number(step) || 0), 0) + 1;
  return {
    keys: [key],
    idKey: key,
    reach: Infinity,
    nextId(above, taken) {
      const start = stepsIn(above);
      // A node that has moved keeps the id that it was read with, so that id is not free either.
      const all = [
        ...[...rowsAround(tree), ...tree.data].map((datum) => datum[key]),
        ...tree.ids.given.keys,
        ...taken,
      ].map(stepsIn);
      const below = all.filter((steps) => start.every((step, level) => steps[level] === step));
      return [...start, numberAfter(below.map((steps) => steps[start.length]))].join(pathSeparator);
    },
    cellsOf(node) {
      const [above, own] = [stepsOf(tree.parent[node]), stepsOf(node)];
      if (own.length && own.slice(0, -1).join() === above.join()) return {};
      const siblings = tree.children(tree.parent[node]).filter((child) => child !== node);
      const taken = siblings.map((child) => stepsOf(child).at(-1));
      const last = own.length && !taken.includes(own.at(-1)) ? own.at(-1) : numberAfter(taken);
      return { [key]: [...above, last].join(pathSeparator) };
    },
  };
};

const MAKERS: Partial<Record<Origin['shape'], FormMaker>> = { parents, links, groups, paths, depths, codes };

/** The form of a tree's rows, with the columns that they had before any edit. */
export interface TableForm extends RowForm {
  columns: string[];
  /** Those that every row has. */
  fullColumns: string[];
}

const forms = new WeakMap<Tree, TableForm>();

/** Every edit gets this before it changes a row. */
export const formOf = (tree: Tree): TableForm =>
  cached(forms, tree, () => {
    const rows = tree.linkRows
      ? [...tree.linkRows.values()].flat()
      : tree.data.filter((_, node) => node && !rowStoreOf(tree).isImplied?.[node]);
    const schema = new Schema(
      tree.graph && tree.origin.shape === 'links' ? tree.graph.links.map(({ datum }) => datum) : rows,
      tree.origin.columns,
    );
    const form = MAKERS[tree.origin.shape]?.(tree, (field) => schema.keyOf(field), schema) ?? NO_FORM;
    const columns = tree.origin.columns ?? [...new Set(schema.sample.flatMap((row) => Object.keys(row)))];
    const fullColumns = columns.filter((name) => schema.sample.every((row) => name in plainDatum(row)));
    return { ...form, columns, fullColumns };
  });

/** Whether rows name their parent by its label, so that two nodes cannot have the same. */
export function goesByLabel(tree: Tree): boolean {
  const { idKey } = formOf(tree);
  return (
    tree.origin.shape === 'links' || (tree.origin.shape === 'parents' && !!idKey && idKey === tree.fields.labelKey)
  );
}

/** Whether the rows could distinguish a node of that name from the others, if it were a child of `parent`. */
export function isNameFree(tree: Tree, label: string, parent: number, except = NO_NODE): boolean {
  const hasSteps = tree.origin.shape === 'groups' || tree.origin.shape === 'paths';
  const others = goesByLabel(tree) ? tree.order : hasSteps ? tree.children(parent) : [];
  return !others.some((node) => node !== except && tree.label(node) === label);
}

/** Whether the rows have columns enough for so many levels below a node. */
export const hasLevelsBelow = (tree: Tree, parent: number, levels: number): boolean =>
  wayTo(tree, parent).length + levels <= (formOf(tree).levels ?? Infinity);
