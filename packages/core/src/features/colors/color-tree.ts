import { byBranch } from '../../color/by-branch.js';
import type { ColorContext, Coloring, ColorOptions, Legend } from '../../color/coloring.js';
import { ColorMemory } from '../../color/memory.js';
import { defaultPalette } from '../../color/palette.js';
import { jit } from '../../data/jit.js';
import type { Field } from '../../data/options.js';
import { quote, type ProblemLog } from '../../data/problems.js';
import type { Schema } from '../../data/schema.js';
import { hasOwnColors, schemaOf } from '../../model/node-fields.js';
import type { Tree } from '../../model/tree.js';
import { byField } from './by-field.js';
import { byLabel } from './by-label.js';
import { byNumber, extent } from './by-number.js';
import { FieldCells } from './field-cells.js';
import { parsePalette } from './parse-palette.js';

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

const columns = new WeakMap<Tree, { key: unknown; column: FieldCells }>();

function columnOf(tree: Tree, schema: Schema, field: Field): FieldCells {
  // An edit may bring another spelling of the name.
  const key = typeof field === 'string' ? [field, ...schema.spellings(field)].join() : field;
  if (columns.get(tree)?.key !== key) columns.set(tree, { key, column: new FieldCells(tree, schema.getter(field)) });
  return columns.get(tree)!.column;
}

/** Decides every node's colour. The result depends on the tree, the options and the memory, never on the view. */
export function colorTree(context: ColorContext, options: ColorOptions): Coloring {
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
  const scale = { palette, domain, type: options.colorType, isPercent, slots: memory.categories };

  const schema = schemaOf(tree);
  const missing = schema.missing('color-field', colorField);
  if (missing && tree.count > 1) log.warn('unknown-field', missing);
  if (colorField && !missing) {
    return byField(
      context,
      columnOf(tree, schema, colorField),
      scale,
      typeof colorField === 'string' ? colorField.trim() : '',
    );
  }
  if (colorBy === 'label') return byLabel(tree, palette, memory.labels);
  if (colorBy === 'value') {
    const ticks = domain ?? extent(tree, tree.value, true);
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
    const coloring = byNumber(levels, domain ?? extent(tree, levels), palette, context.titles[colorBy]);
    return { ...coloring, isExact: () => true };
  }
  if (hasOwnColors(tree)) return byField(context, columnOf(tree, schema, jit.color), scale, '');
  return byBranch(tree, palette, memory);
}
