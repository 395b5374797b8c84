import { byBranch } from '../../color/by-branch.js';
import type { ColorAggregate, ColorBy, ColorContext, Coloring, ColorOptions, Legend } from '../../color/coloring.js';
import { ColorMemory } from '../../color/memory.js';
import { defaultPalette } from '../../color/palette.js';
import { jit } from '../../data/jit.js';
import type { Field } from '../../data/options.js';
import { ProblemLog, quote } from '../../data/problems.js';
import { isDatum, type Schema } from '../../data/schema.js';
import { hasOwnColors, schemaOf } from '../../model/node-fields.js';
import { HIDDEN_ROOT } from '../../model/structure.js';
import type { Tree } from '../../model/tree.js';
import { parts } from '../rows/part.js';
import { series, type Series } from '../rows/series.js';
import { byChange } from './by-change.js';
import { byField } from './by-field.js';
import { byLabel } from './by-label.js';
import { byNumber, extent, widened } from './by-number.js';
import { FieldCells } from './field-cells.js';
import { parsePalette } from './parse-palette.js';
import type { Scale } from './scale.js';

function parseDomain(option: ColorOptions['colorDomain'], log: ProblemLog): number[] | undefined {
  if (!option) return undefined;
  const domain = Array.from<string | number>(typeof option === 'string' ? option.trim().split(/[\s,]+/) : option).map(
    (part) =>
      typeof part === 'string' && part.endsWith('%')
        ? Number(`${part.slice(0, -1).replace('−', '-')}e-2`)
        : Number(part),
  );
  if (domain.length >= 2 && domain.length <= 3 && domain.every(Number.isFinite)) return domain;
  log.warn('invalid-option', `color-domain must be "min max" or "min mid max", not ${quote(String(option))}.`);
  return undefined;
}

const AGGREGATES: ColorAggregate[] = ['mean', 'sum', 'min', 'max'];

const columns = new WeakMap<Tree, { key: unknown; column: FieldCells }>();

function columnOf(tree: Tree, schema: Schema, field: Field): FieldCells {
  // An edit may bring another spelling of the name.
  const key = typeof field === 'string' ? [field, ...schema.spellings(field)].join() : field;
  if (columns.get(tree)?.key !== key) columns.set(tree, { key, column: new FieldCells(tree, schema.getter(field)) });
  return columns.get(tree)!.column;
}

const acrossPeriods = new WeakMap<Series, { key: unknown[]; across: Scale['across'] }>();

/** The numbers at the ends of each period's own scale, and the categories of all. */
function across(periods: Series, context: ColorContext, options: ColorOptions): Scale['across'] {
  const key = [options.colorField, options.colorBy, options.colorType, options.colorAggregate];
  if (acrossPeriods.get(periods)?.key.every((part, index) => part === key[index]))
    return acrossPeriods.get(periods)!.across;
  const legendOf = (tree: Tree): Legend[] =>
    [colorOne({ ...context, tree, log: new ProblemLog(), memory: undefined }, options).legend ?? []].flat();
  const legends = Array.from(periods.sample(), legendOf).flat();
  const ticks = legends.flatMap((legend) => (legend.kind === 'ramp' ? legend.ticks : []));
  const listed = legends.flatMap((legend) =>
    legend.kind === 'categories' ? [...legend.items, ...(legend.folded ?? [])] : [],
  );
  const numbers = ticks.length ? ticks.reduce((ends, tick) => widened(ends, [tick]), [Infinity, -Infinity]) : [];
  acrossPeriods.set(periods, { key, across: { numbers, categories: [...new Set(listed.map(({ label }) => label))] } });
  return acrossPeriods.get(periods)!.across;
}

/** Decides every node's colour. The result depends on the tree, the options and the memory, never on the view or the period. */
export function colorTree(context: ColorContext, options: ColorOptions): Coloring {
  const { tree } = context;
  const periods = series.get(tree);
  if (!periods || (options.colorBy === 'change' && !options.colorField)) return colorOne(context, options);
  const hasScale = options.colorField || ['value', 'depth', 'height'].includes(options.colorBy!) || hasOwnColors(tree);
  if (hasScale) return colorOne(context, options, across(periods, context, options));
  // The reference goes first even where it is not used, so that the colours do not depend on the period that came first.
  const { of } = colorOne({ ...context, tree: periods.reference }, options);
  if (!periods.sharesNodes || parts.get(tree)?.version !== tree.version)
    return colorOne({ ...context, log: new ProblemLog() }, options);
  const find = periods.finderFor(tree);
  return { of: (node) => (find(node) > HIDDEN_ROOT ? of(find(node)) : undefined) };
}

function colorOne(context: ColorContext, options: ColorOptions, ofPeriods?: Scale['across']): Coloring {
  const { tree, log, memory = new ColorMemory() } = context;
  const { colorField, colorBy } = options;
  const domain = parseDomain(options.colorDomain, log);
  const chosen = options.palette ? parsePalette(options.palette, context) : undefined;
  if (options.palette && !chosen) {
    const given = typeof options.palette === 'string' ? options.palette : JSON.stringify(options.palette);
    log.warn(
      'invalid-option',
      `palette must be a d3-scale-chromatic name, a list of CSS colours, or such colours by name as in {"Sales": "gold"}, not ${quote(given)}.`,
    );
  }
  const palette = chosen ?? defaultPalette(context.dark);
  const isPercent = String(options.colorDomain).includes('%');
  const aggregate = AGGREGATES.find((each) => each === options.colorAggregate);
  const scale = {
    palette,
    domain,
    type: options.colorType,
    isPercent,
    slots: memory.categories,
    aggregate,
    across: ofPeriods,
  };

  const schema = schemaOf(tree);
  const missing = schema.missing('color-field', colorField);
  if (missing && tree.count > 1) log.warn('unknown-field', missing);
  if (colorField && !missing) return byField(context, columnOf(tree, schema, colorField), scale, colorField);
  if (colorBy === 'change') return byChange(tree, scale);
  if (colorBy === 'label') return byLabel(tree, palette, memory.labels);
  if (colorBy === 'value') {
    const ticks = domain ?? widened(extent(tree, tree.value, true), ofPeriods?.numbers);
    const within = ({ value }: Tree): Coloring => {
      const { of, legend } = byNumber(value, ticks, palette, context.titles.value);
      return {
        of: (node) => (node === tree.root && tree.count > 1 ? undefined : of(node)),
        legend: { ...legend, isValue: true } as Legend,
        within,
      };
    };
    return within(tree);
  }
  if (colorBy === 'depth' || colorBy === 'height') {
    const levels = tree.metrics[colorBy];
    const coloring = byNumber(
      levels,
      domain ?? widened(extent(tree, levels), ofPeriods?.numbers),
      palette,
      context.titles[colorBy],
    );
    return { ...coloring, isExact: () => true };
  }
  if (hasOwnColors(tree)) return byField(context, columnOf(tree, schema, jit.color), scale, jit.color);
  return byBranch(tree, palette, memory);
}

/** What colour shows if the page does not say. A palette of names is meant for the branches. */
export function defaultColorBy({ palette }: ColorOptions, isCompared: boolean, hasEdges?: boolean): ColorBy {
  const hasNames = typeof palette === 'string' ? palette.trimStart().startsWith('{') : isDatum(palette);
  return isCompared && !hasEdges && !hasNames ? 'change' : 'branch';
}
