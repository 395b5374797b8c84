import { formatRgb } from 'culori';
import type { ColorOptions } from '../color/coloring.js';
import { isPlainColor } from '../color/tone.js';
import { makeFormats, type ValueFormat } from '../data/number-formats.js';
import { ProblemLog, quote } from '../data/problems.js';
import { collapseOf } from '../features/collapse/collapse.js';
import { colorTree, defaultColorBy } from '../features/colors/color-tree.js';
import { COLOR_WORDS } from '../features/colors/words.js';
import { badgesFor } from '../features/compare/badges.js';
import { comparisonNotes } from '../features/compare/footnotes.js';
import { sceneBand } from '../features/export/band.js';
import { checkLength, figureToSvg, Mount, planInMount, type FigureTexts } from '../features/export/figure.js';
import { svgToText } from '../features/export/svg-element.js';
import { limitChildren, maxChildrenProblem } from '../features/max-children/rest-of.js';
import { chosenFormat } from '../features/number-formats/chosen-format.js';
import { namedPalette } from '../features/palettes/named-palette.js';
import { cyclesIn } from '../features/questions/cycles.js';
import { rowNotes } from '../features/rows/footnotes.js';
import { steadyOrder } from '../features/rows/series.js';
import { ROW_WORDS } from '../features/rows/words.js';
import { QueryMatches } from '../features/search/matches.js';
import type { FieldLabels } from '../fill-in.js';
import { countOfCycles, CYCLE_WORDS } from '../graph/cycle-words.js';
import { kindInText, kindsIn } from '../graph/link-kinds.js';
import { decimalsOf } from '../model/amounts.js';
import { nodeOf, type HierarchyNode, type NodeRef } from '../model/node.js';
import { firstViewOf } from '../model/topology.js';
import { NO_NODE, type Tree } from '../model/tree.js';
import { PackPlan, type PackPlanOptions } from '../pack/plan.js';
import { BarShape, type BarOptions } from '../partition/bars.js';
import { PartitionPlan, type PartitionOptions } from '../partition/plan.js';
import { RingShape, type RingOptions } from '../partition/rings.js';
import { RadialPlan } from '../radial/plan.js';
import type { RadialOptions } from '../radial/styled-graph.js';
import type { ChartContext } from '../scene/context.js';
import { defaultDetail, detailWriter, labelDetailProblem, type LabelDetail } from '../scene/detail.js';
import { LEFT_OUT_WORDS, wordLeftOut, type Plan } from '../scene/plan.js';
import { colorsOn, Styler } from '../scene/styler.js';
import { estimateWidth, makeFont } from '../scene/text.js';
import { SpaceTreePlan, type SpaceTreeOptions } from '../space-tree/plan.js';
import { TreemapPlan, type TreemapPlanOptions } from '../treemap/plan.js';
import { startAt } from './data.js';
import type { LayoutOptions } from './layouts.js';
import { withChosenTree, type SvgDataOptions } from './svg-data.js';

export interface SvgOptions extends LayoutOptions, ColorOptions, SvgDataOptions, FigureTexts {
  /** Defaults to 960. */
  width?: number;
  /** Defaults to 600. */
  height?: number;
  /** Defaults to white. Text and colours follow it. */
  background?: string;
  fontFamily?: string;
  /** Defaults to 12. */
  fontSize?: number;
  /** The language of numbers. Defaults to "en". */
  locale?: string;
  valueFormat?: ValueFormat;
  colorFormat?: ValueFormat;
  fieldLabels?: FieldLabels;
  /** Defaults to `value`, with a baseline to `value change`, and to `none` where there are edges. */
  labelDetail?: LabelDetail;
  query?: string;
  withoutLabels?: boolean;
  withoutLegend?: boolean;
  /** The width of text in px, given a CSS font. Defaults to an estimate for sans-serif faces. */
  measureText?: (text: string, font: string) => number;
}

const LONGEST_SIDE = 100_000;

/** What only a page can work out, such as `var()`, stays as it is. */
function resolve(color: string): string {
  if (isPlainColor(color)) return color;
  try {
    return formatRgb(color.trim().toLowerCase()) ?? color;
  } catch {
    throw new RangeError(`${quote(color)} is no CSS colour.`);
  }
}

/** The charts of areas take this too. */
interface AreaOptions {
  /** The largest so many children of a node are drawn, and the rest are one "N more" mark. */
  maxChildren?: number;
}

/** A plan may have notes of its own for under the picture. */
type MakePlan = (context: ChartContext) => Plan & { footnotes?: string[] };

function render(root: HierarchyNode, options: SvgOptions & AreaOptions, makePlan: MakePlan, hasEdges = false): string {
  return withChosenTree(root, options, hasEdges, (tree, current) => draw(tree, current, options, makePlan, hasEdges));
}

function draw(
  tree: Tree,
  current: number,
  options: SvgOptions & AreaOptions,
  makePlan: MakePlan,
  hasEdges: boolean,
): string {
  const {
    width = 960,
    height = 600,
    labelDetail = defaultDetail(tree, hasEdges),
    colorBy = defaultColorBy(options, !!tree.comparison, hasEdges),
    fontFamily = 'Helvetica, Arial, sans-serif',
    fontSize = 12,
    measureText,
  } = options;
  for (const [name, length] of Object.entries({ width, height })) checkLength(name, length, LONGEST_SIDE);
  const font = makeFont(fontFamily, fontSize);
  const background = resolve(options.background ?? '#fff');
  const theme = { ...colorsOn(background), font, rtl: false };
  const styler = new Styler(theme, undefined, resolve);
  const log = new ProblemLog();
  const { valueFormat = tree.fields.unit, colorFormat, locale = 'en' } = options;
  tree.whole.locale = locale;
  const colorContext = {
    tree: tree.whole,
    dark: styler.dark,
    resolve: styler.resolve,
    titles: { ...COLOR_WORDS, fieldLabels: options.fieldLabels },
    log,
    namedPalette,
  };
  const coloring = colorTree(colorContext, { ...options, colorBy });
  const maxChildren = hasEdges ? undefined : options.maxChildren;
  const formats = makeFormats({ valueFormat, colorFormat, chosenFormat, locale, decimals: decimalsOf(tree) }, log);
  // There is no notice to show them in.
  const invalid =
    log.list().find(({ code }) => code === 'invalid-option' || code === 'unknown-field') ??
    labelDetailProblem(labelDetail) ??
    maxChildrenProblem(maxChildren);
  if (invalid) throw new RangeError(invalid.message);

  const legend = options.withoutLegend ? undefined : coloring.legend;
  const matches = options.query?.trim() ? new QueryMatches(tree, options.query) : undefined;
  const context: ChartContext = {
    tree,
    current,
    styler,
    coloring,
    formats,
    size: { width, height },
    copy: {},
    levels: options.levels,
    sort: options.sort ?? (hasEdges ? undefined : steadyOrder(tree)),
    badgesFor: tree.comparison && badgesFor,
    restOf: limitChildren(tree, maxChildren, [current]),
    measure: measureText ? (text, { css }) => measureText(text, css) : estimateWidth,
    matches,
    sought: matches && (() => matches.sought(-1)),
    labelOf: (node) => (options.withoutLabels ? null : node === NO_NODE ? '' : tree.name(node)),
    detailOf: detailWriter(tree, formats, coloring, labelDetail),
    hasUnloaded: () => false,
    pictureAt: (href) => ({ href, isLoaded: false }),
    moreText: (count) => `${formats.number(count)} more`,
  };
  const notesOf = ({ leftOut, footnotes = [] }: ReturnType<MakePlan>): string[] => [
    ...footnotes,
    ...rowNotes(tree, { ...ROW_WORDS, fieldLabels: options.fieldLabels }),
    ...comparisonNotes(context, legend, hasEdges),
    ...Object.values(wordLeftOut(leftOut, LEFT_OUT_WORDS, formats)),
  ];
  const { title, subtitle, footer } = options;
  const { mount, plan } = planInMount<ReturnType<MakePlan>>(
    (known) => new Mount(context, width, { title, subtitle, footer, legend, footnotes: known && notesOf(known) }),
    height,
    (size) => makePlan({ ...context, size }),
  );
  const figure = mount.around(sceneBand(plan.scene(plan.fit())), height);
  return svgToText(figureToSvg(figure, title || tree.label(current)));
}

/** A treemap as a stand-alone SVG document. */
export const treemapToSVG = (
  root: HierarchyNode,
  options: SvgOptions & AreaOptions & TreemapPlanOptions = {},
): string => render(root, options, (context) => new TreemapPlan(context, options, { top: context.current }));

/** A radial graph as a stand-alone SVG document. Read the data with `graph: true` to keep every link. */
export const radialGraphToSVG = (
  root: HierarchyNode,
  options: SvgOptions & RadialOptions & { collapsed?: Iterable<NodeRef> } = {},
): string =>
  render(
    root,
    options,
    (context) => {
      const isAtStart = options.current === undefined && context.current === context.tree.root;
      const { tree } = context;
      const current = isAtStart ? firstViewOf(tree) : context.current;
      const closed = Array.from(options.collapsed ?? [], (ref) => startAt(nodeOf(tree.whole, tree.root), ref)[1]);
      const collapse = collapseOf(tree, current, closed, options);
      const cycles = options.highlight === 'cycles' ? cyclesIn(tree, options) : undefined;
      const key = options.withoutLegend ? [] : kindsIn(tree).map(kindInText);
      const footnotes = cycles ? [countOfCycles(cycles, CYCLE_WORDS, context.formats), ...key] : key;
      return Object.assign(new RadialPlan({ ...context, current, collapse, cycles }, options), { footnotes });
    },
    true,
  );

/** A space tree as a stand-alone SVG document, scaled down if it does not fit. */
export const spaceTreeToSVG = (root: HierarchyNode, options: SvgOptions & SpaceTreeOptions = {}): string =>
  render(root, options, (context) => new SpaceTreePlan(context, options), true);

/** A sunburst as a stand-alone SVG document. */
export const sunburstToSVG = (
  root: HierarchyNode,
  options: SvgOptions & AreaOptions & PartitionOptions & RingOptions = {},
): string =>
  render(
    root,
    options,
    (context) => new PartitionPlan(context, options, new RingShape(options), { top: context.current }),
  );

/** An icicle as a stand-alone SVG document. */
export const icicleToSVG = (
  root: HierarchyNode,
  options: SvgOptions & AreaOptions & PartitionOptions & BarOptions = {},
): string =>
  render(
    root,
    options,
    (context) => new PartitionPlan(context, options, new BarShape(options), { top: context.current }),
  );

/** A circle pack as a stand-alone SVG document. */
export const circlepackToSVG = (
  root: HierarchyNode,
  options: SvgOptions & AreaOptions & PackPlanOptions = {},
): string => render(root, options, (context) => new PackPlan(context, options, { top: context.current }));
