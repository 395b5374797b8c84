import {
  nodeClassReader,
  type ChartContext,
  type ColorContext,
  type Coloring,
  type Styler,
} from '@hierarchy-elements/core';
import { colorTree, defaultColorBy } from '@hierarchy-elements/core/features/colors/color-tree';
import { withPaintedLegend } from '@hierarchy-elements/core/features/colors/painted-legend';
import { COLOR_WORDS } from '@hierarchy-elements/core/features/colors/words';
import { ROW_WORDS } from '@hierarchy-elements/core/features/rows/words';
import type { TemplateResult } from 'lit';
import { addWords, COLOR_OPTIONS, Controller, hiddenCategoriesOf, optionsOf, type Extension } from '../../index.js';
import { FEATURES } from '../table.js';
import { describeColor } from './describe.js';
import { renderLegend, type LegendState } from './legend.js';
import { legendStyles } from './styles.js';

addWords({
  ...COLOR_WORDS,
  colorValue: ROW_WORDS.colorValue,
  legend: 'Legend',
  fewer: 'Fewer',
  colorMean: '{field}: {value} on average',
  weightedMean: '{mean}, weighted by {field}',
});

const FADED = 0.2;

/** Colours by a field, by `color-by` or from a palette, and their legend. */
export default class ColorScales extends Controller implements Extension, LegendState {
  static styles = legendStyles;
  isUnfolded = false;
  #spotlit?: () => string | undefined;

  readonly colorTree = (context: ColorContext, styler: Styler): Coloring => {
    const { host, colors, diagram, features } = this.chart;
    const { tree } = context;
    const namedPalette = features.get(FEATURES.palettes)?.find;
    const options = optionsOf(host, COLOR_OPTIONS);
    const colorBy =
      colors.by ?? defaultColorBy(options, !!features.get(FEATURES.compare)?.isComparing, diagram.hasEdges);
    const coloring = colorTree({ ...context, namedPalette }, { ...options, colorBy });
    return withPaintedLegend(coloring, { tree, styler, classesOf: nodeClassReader(tree, host.classField) });
  };

  readonly colorOf = (node: number): string | undefined => describeColor(this.chart, node);

  /** All categories fade but the one in the spotlight, unless that is hidden. */
  addToContext({ coloring, styler }: ChartContext): Partial<ChartContext> {
    const { legend, cellOf } = coloring;
    const category = this.#spotlit?.();
    const isListed =
      legend?.kind === 'categories' &&
      [...legend.items, ...(legend.folded ?? [])].some(({ label }) => label === category);
    if (!isListed || hiddenCategoriesOf(this.chart.host).includes(category!)) return {};
    const of = (node: number): string | undefined => {
      const color = coloring.of(node);
      return color && cellOf!(node) !== category ? styler.tint(color, FADED) : color;
    };
    return { coloring: { ...coloring, of } };
  }

  renderBelow(): TemplateResult | undefined {
    return this.chart.host.withoutLegend ? undefined : renderLegend(this.chart, this);
  }

  fold(folds: boolean): void {
    this.isUnfolded = !folds;
    this.chart.scheduler.relayout(false);
  }

  spotlight(category?: () => string | undefined): void {
    if (category === this.#spotlit) return;
    this.#spotlit = category;
    this.chart.scheduler.relayout(false);
  }
}
