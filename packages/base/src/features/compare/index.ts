import { isSet, type Changes, type ChartContext, type More, type Tree } from '@hierarchy-elements/core';
import { badgesFor } from '@hierarchy-elements/core/features/compare/badges';
import { Baselines } from '@hierarchy-elements/core/features/compare/baseline';
import type { LacksChildren } from '@hierarchy-elements/core/features/compare/diff';
import { comparisonNotes } from '@hierarchy-elements/core/features/compare/footnotes';
import { comparisonOf, TreeComparison } from '@hierarchy-elements/core/features/compare/tree-comparison';
import { COMPARISON_WORDS } from '@hierarchy-elements/core/features/compare/words';
import { css, html, type TemplateResult } from 'lit';
import { addWords, Controller, differs, optionsOf, type Chart, type Extension } from '../../index.js';
import ColorScales from '../colors/index.js';
import { iconStyles } from '../controls/icon.js';
import { CONTROL_WORDS } from '../controls/words.js';
import { FEATURES } from '../table.js';
import { describeChange, describeGone, describeStatus } from './describe.js';
import { keyStyles, renderKey, type Stepper } from './key.js';
import { OtherDataReader } from './other-data.js';
import { CHANGE_WORDS } from './words.js';

addWords({ ...CHANGE_WORDS, ...COMPARISON_WORDS, matchPosition: CONTROL_WORDS.matchPosition });

const STEP_KEYS: Record<string, 1 | -1> = { '>': 1, '<': -1 };

/** Compares the model with a baseline: other data, a column or a period. */
export default class Compare extends Controller implements Extension, Stepper {
  static styles = css`
    ${iconStyles} ${keyStyles}
  `;

  readonly #other: OtherDataReader;
  #baselines?: { key: unknown[]; baselines: Baselines };
  /** What the model was last compared by. */
  #key: unknown[] = [];
  #hasProblem = false;
  #filtered?: { tree: Tree; whole: TreeComparison; comparison: TreeComparison };

  constructor(chart: Chart) {
    super(chart);
    this.#other = new OtherDataReader(chart);
    chart.features.attach(FEATURES.colors, ColorScales);
    chart.model.onChange.add(() => this.#update());
    chart.model.onSync.add(() => this.#update());
    chart.scheduler.relayout();
  }

  get isLoading(): boolean {
    return this.#other.isLoading;
  }

  /** There is a comparison, or would be in any period but the first. */
  get isComparing(): boolean {
    const { host, model } = this.chart;
    return !!model.tree?.comparison || (isSet(host.baselinePeriod) && !this.#other.isWanted && !this.#hasProblem);
  }

  get changes(): Changes | undefined {
    const { tree } = this.chart.model;
    return tree ? comparisonOf(tree)?.basis.diff.changes : undefined;
  }

  /** That of what the filters have left. */
  get #shown(): TreeComparison | undefined {
    const { tree } = this.chart.filtered;
    return tree ? comparisonOf(tree) : undefined;
  }

  #update(): void {
    const {
      host,
      model: { tree },
      feedback,
      lazy,
      scheduler,
      diagram,
    } = this.chart;
    const other = this.#other;
    other.update();
    const options = [host.baselineField, host.baselinePeriod, other.data, other.isWanted];
    const key = [...options, tree, tree?.version, feedback.words];
    if (!differs(key, this.#key)) return;
    this.#key = key;
    if (!this.#baselines || differs(options, this.#baselines.key))
      this.#baselines = {
        key: options,
        baselines: new Baselines(optionsOf(host, ['baselineField', 'baselinePeriod']), other.data),
      };
    if (tree) tree.comparison = undefined;
    const lacksChildren: LacksChildren = (each, node) =>
      each === tree
        ? lazy.hasUnloaded(node)
        : !each.firstChild[node] && !!lazy.flagIn(tree!) && lazy.says(each, node) === true;
    const isReady = tree && (other.data || !other.isWanted);
    const problem = isReady
      ? this.#baselines.baselines.compare(tree, feedback.words, !!diagram.hasEdges, lacksChildren)
      : undefined;
    this.#hasProblem = !!problem;
    feedback.report('baseline', problem);
    scheduler.relayout();
  }

  narrow(tree: Tree): Tree | undefined {
    const whole = comparisonOf(tree.whole);
    if (tree !== tree.whole && !whole) tree.comparison = undefined;
    if (tree === tree.whole || !whole) return whole?.drawn;
    if (this.#filtered?.tree !== tree || this.#filtered.whole !== whole) {
      const { then, heirs } = whole.basis.diff;
      const baseline = this.chart.features.get(FEATURES.filter)!.narrowBaseline(then, heirs);
      this.#filtered = { tree, whole, comparison: new TreeComparison(whole.basis, tree, baseline).attach() };
    }
    return this.#filtered.comparison.drawn;
  }

  addToContext(context: ChartContext): Partial<ChartContext> {
    const comparison = comparisonOf(context.tree);
    return comparison && this.chart.diagram.hasEdges ? { badgesFor } : {};
  }

  notesOn(node: number, more?: More): string[] {
    return this.#shown ? describeChange(this.chart, this.#shown, node, more) : [];
  }

  get footnotes(): string[] {
    const { host, filtered, colors, locale, diagram } = this.chart;
    const legend = host.withoutLegend ? undefined : colors.coloring?.legend;
    return comparisonNotes({ tree: filtered.tree!, formats: locale.formats }, legend, diagram.hasEdges);
  }

  /** What is gone has no area, and the node in view has no tooltip to name it. */
  renderInBar(): TemplateResult | undefined {
    const { host, diagram, navigation } = this.chart;
    const gone =
      !diagram.hasEdges &&
      !host.withoutBreadcrumb &&
      this.#shown &&
      describeGone(this.chart, this.#shown, navigation.node);
    return gone ? html`<span class="gone quiet" dir="auto" title=${gone}>${gone}</span>` : undefined;
  }

  renderBelow(): TemplateResult | undefined {
    return this.#shown && !this.chart.host.withoutLegend ? renderKey(this.chart, this.#shown, this) : undefined;
  }

  get position(): string {
    const {
      navigation: { node },
      feedback,
      locale,
      model,
    } = this.chart;
    const comparison = this.#shown!;
    const changed = comparison.changed();
    const [position, count] = [changed.indexOf(node) + 1, changed.length].map(locale.formats.number);
    if (!comparison.statusOf(node)) return feedback.text('changeCount', { count });
    return `${feedback.text('matchPosition', { position, count })} · ${model.nameOf(node)}: ${describeStatus(this.chart, comparison, node)}`;
  }

  /** Goes to the next or the previous change in the order of the tree, round the ends. */
  step(direction: 1 | -1, from = this.chart.navigation.node): void {
    const comparison = this.#shown;
    const changed = comparison?.changed();
    if (!changed?.length) return;
    const { order } = comparison!.drawn;
    const start = order.indexOf(from);
    const isChanged = (node: number): boolean => comparison!.drawn.has(node) && !!comparison!.statusOf(node);
    const next =
      direction > 0
        ? order.subarray(start + 1).find(isChanged)
        : order.subarray(0, Math.max(0, start)).findLast(isChanged);
    this.chart.navigation.go(next ?? changed.at(direction > 0 ? 0 : -1)!);
  }

  shortcut(event: KeyboardEvent, focused: number): boolean {
    const { navigation, features, diagram } = this.chart;
    const direction = STEP_KEYS[event.key];
    // Many keyboards need AltGr for these signs, which some systems report as Ctrl and Alt.
    if (
      !direction ||
      event.metaKey ||
      (event.ctrlKey && !event.altKey) ||
      !diagram.hasEdges ||
      !this.#shown?.changed().length
    )
      return false;
    this.step(direction, focused);
    features.get(FEATURES.keyboard)!.moveTo(navigation.node);
    return true;
  }
}
