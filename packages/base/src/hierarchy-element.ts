import {
  hitTest,
  HOME_VIEW,
  idOfRef,
  NO_CHANGE_FIGURES,
  NO_NODE,
  nodeOf,
  resolveRef,
  search,
  unknownId,
  type Changes,
  type ColorBy,
  type Datum,
  type HierarchyNode,
  type Matched,
  type NodeRef,
  type Problem,
  type Reading,
  type SavedData,
  type Shown,
  type Tree,
  type View,
} from '@hierarchy-elements/core';
import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { Chart } from './chart.js';
import { renderShell } from './chrome/shell.js';
import { styles } from './chrome/styles.js';
import type { Edits } from './features/edits/edits.js';
import type { ExportOptions, PageOptions } from './features/export/options.js';
import { FEATURES } from './features/table.js';
import { differs } from './host/differs.js';
import type { Listen, ViewState } from './host/events.js';
import type { ExportScope } from './host/extension.js';
import { expectCode, type Feature } from './host/feature.js';
import { queryOf, shadowPart } from './host/host.js';
import type { Messages } from './host/messages.js';
import { OptionsElement, parseOrKeep } from './host/options-element.js';
import type { VisibleEdge } from './output/visible-edges.js';
import { visibleNodes, type VisibleNode } from './output/visible.js';

/**
 * What all elements have in common.
 *
 * @fires {CustomEvent<NodePointerDetail>} node-click - A click or Enter. `detail`: `node` (null on the background), `sourceEvent`. `preventDefault()` stops the navigation.
 * @fires {CustomEvent<NodePointerDetail>} node-contextmenu - As `node-click`, for the context menu or a long press. `preventDefault()` stops the browser's menu.
 * @fires {CustomEvent} node-hover - The pointer or the keyboard focus has moved to another node, or that node has changed. `detail`: `node` or null.
 * @fires {CustomEvent} current-change - The view starts to move to another node. `detail`: `node`, `previous`.
 * @fires {CustomEvent} selection-change - The user has changed the selection, or a selected node has left the data. `detail`: `nodes`.
 * @fires {CustomEvent} legend-toggle - A legend entry is about to be switched. `detail`: `category`, `hidden`. `preventDefault()` stops it.
 * @fires {CustomEvent} reading-change - The user has chosen another reading of the data. `detail`: `options`, which the element then sets as its properties. `preventDefault()` stops that.
 * @fires {CustomEvent} period-change - The user or the player has chosen a period. `detail`: `period`.
 * @fires {CustomEvent} state-change - `state` has changed, other than by being set. `detail`: `state`.
 * @fires {CustomEvent} view-change - The camera has moved. `detail`: `view`.
 * @fires {CustomEvent} visible-change - Other nodes have room for a label, or the data has changed. `detail`: `nodes`.
 * @fires {CustomEvent} animation-end - A transition has ended, even one that took no time.
 * @fires {CustomEvent<NodeEditDetail>} node-insert - `detail`: `node`, `parent`, `index`. `preventDefault()` stops the edit.
 * @fires {CustomEvent<NodeEditDetail>} node-remove - `detail`: `node`, `parent`, `index`. `preventDefault()` stops the edit.
 * @fires {CustomEvent<NodeEditDetail>} node-move - `detail`: `node`, its new `parent` and `index`. `preventDefault()` stops the edit.
 * @fires {CustomEvent} node-update - Before `updateNode` or a rename. `detail`: `node`, `patch`. `preventDefault()` stops the edit.
 * @fires {CustomEvent} data-change - After the edits of one tick, whoever made them. `detail.edits`: each has its `type` and `id`.
 * @fires {CustomEvent<NodeRequestDetail>} node-request - A node's children are wanted. `detail`: `node`, `cursor`, `signal`, `respondWith(data or promise)`. It goes before `node-src`.
 * @fires {CustomEvent<SearchRequestDetail>} search-request - The search box wants matches that are not loaded. `detail`: `query`, `signal`, `respondWith([{id, label, path}] or promise)`.
 * @fires {CustomEvent} data-load - Data, or a node's children, has been read. `detail`: `problems`.
 * @fires {CustomEvent} data-error - Data, or a node's children, could not be read. `detail`: `problems`.
 *
 * @slot tooltip - A `<template>` for the tooltip, or a live element to fill on `node-hover`.
 * @slot label - A `<template>` for every label.
 * @slot label:<id> - A live element as the label of one node.
 * @slot controls - The page's own buttons, in the bar above the picture.
 * @slot loading - Shown while data loads.
 * @slot empty - Shown when there is no data.
 * @slot error - Shown in place of the error message.
 *
 * @csspart node - A mark on the canvas. It also has its states and classes as part names.
 * @csspart label - A label on the canvas, with the same states as its node.
 * @csspart tooltip - The tooltip.
 * @csspart breadcrumb - The path to the current node.
 * @csspart legend - The colour legend, and the key of a comparison.
 * @csspart timeline - The slider and the play button, where there are periods.
 * @csspart reading - The caption that says how the data was read, where that was a guess.
 * @csspart chooser - The popover that the caption opens.
 * @csspart controls - The search box and buttons.
 * @csspart message - Loading, empty and error messages, warnings and hints.
 * @csspart busy - The mark on a node whose children are loading.
 */
export abstract class HierarchyElement<Row extends Datum = Datum> extends OptionsElement<Row> {
  static override styles: CSSResultGroup = styles;

  declare addEventListener: Listen<Row> & HTMLElement['addEventListener'];
  declare removeEventListener: Listen<Row> & HTMLElement['removeEventListener'];

  /** @internal */
  static features: readonly Feature[] = Object.values(FEATURES);

  /** @internal Another copy of the library calls this. */
  static expectFeatures(names: string[]): void {
    for (const row of this.features) if (names.includes(row.name)) expectCode(row);
  }

  /** @internal */
  protected readonly chart: Chart = new Chart(this, (this.constructor as typeof HierarchyElement).features);

  /** The data: objects of any shape, or text. It is never written to. To show a change, assign a new object. */
  @property({ noAccessor: true })
  set data(value: unknown) {
    this.chart.slots.flush();
    this.chart.source.set('data', value);
  }
  get data(): unknown {
    return this.chart.source.get('data');
  }

  /** The URL of the data. */
  @property({ noAccessor: true })
  set src(value: string | undefined) {
    this.chart.slots.flush();
    this.chart.source.set('src', value);
  }
  get src(): string | undefined {
    return this.chart.source.get('src') as string | undefined;
  }

  /** The id of the node that the view is on. Set it to navigate; it follows the user. Default: the root. */
  @property({ noAccessor: true })
  set current(value: NodeRef | null | undefined) {
    this.chart.navigation.request(value, true);
  }
  get current(): string {
    return this.isRendering ? '' : this.chart.navigation.id;
  }

  /** The ids of the selected nodes. As an attribute, a JSON list. */
  @property({ type: Array, noAccessor: true })
  set selected(value: Iterable<NodeRef> | null | undefined) {
    this.chart.selected.set(value);
  }
  get selected(): string[] {
    return this.isRendering ? [] : this.chart.selected.ids;
  }

  /** The period on show. It follows the user. Default: the last. */
  @property({ noAccessor: true })
  set period(value: string | number | null | undefined) {
    this.chart.source.period = value ?? undefined;
    this.onOptionChange.run('period', undefined);
  }
  get period(): string {
    const { model, source } = this.chart;
    if (!this.isRendering) model.sync();
    return (!source.isLoading && source.notesInUse?.period) || String(source.period ?? '');
  }

  /** What colour shows when there is no colour field. Default: `branch`; with a baseline, `change` in the charts of areas. */
  @property({ attribute: 'color-by', noAccessor: true })
  set colorBy(value: ColorBy | null | undefined) {
    this.chart.colors.by = value || undefined;
    this.onOptionChange.run('colorBy', undefined);
  }
  get colorBy(): ColorBy {
    return this.chart.colors.by ?? 'branch';
  }

  /** The camera. A point of the picture at rest is drawn at `point * k + (x, y)`. */
  @property({ attribute: false, noAccessor: true })
  set view(value: Partial<View> | null | undefined) {
    this.chart.camera.set(value);
  }
  get view(): View {
    return this.isRendering ? HOME_VIEW : this.chart.planner.settledView;
  }

  /** Every built-in string, in the element's language if its locale is imported. Set some or all of them to replace them. */
  @property({ attribute: false, noAccessor: true })
  set messages(value: Partial<Messages> | null | undefined) {
    const { feedback } = this.chart;
    const given = Object.entries(value ?? {}).filter(
      ([name, text]) => typeof text === (name === 'problem' ? 'function' : 'string'),
    );
    if (!differs(given.flat(), Object.entries(feedback.given).flat())) return;
    feedback.given = Object.fromEntries(given);
    this.chart.scheduler.relayout(false);
  }
  get messages(): Messages {
    return this.chart.feedback.messages;
  }

  /** What the user has done to the view, as plain JSON. Setting it restores the view, also before the data has come. */
  @property({ converter: parseOrKeep, noAccessor: true })
  set state(value: ViewState | string | null | undefined) {
    this.chart.givenStates.push(value);
    this.onOptionChange.run('state', undefined);
  }
  get state(): ViewState {
    return this.isRendering ? {} : this.chart.features.use(FEATURES.state, 'state').read();
  }

  /** The id of the hovered node, or null. Setting it lights that node, with no tooltip. */
  @property({ attribute: false, noAccessor: true })
  set hovered(value: NodeRef | null | undefined) {
    this.chart.hover.request(value);
  }
  get hovered(): string | null {
    const { model, hover } = this.chart;
    return hover.node === NO_NODE ? null : model.tree!.ids.of(hover.node);
  }

  /** Resolves when loading, layout, painting and animation are done. It never rejects, and resolves while hidden too. */
  get settled(): Promise<void> {
    return this.chart.scheduler.settled;
  }

  /** The root of the model; null without data. Several roots hang under one with the id `""`. */
  get root(): HierarchyNode<Row> | null {
    const tree = this.chart.model.sync();
    return tree && this.#node(tree, tree.root);
  }

  /** The warnings and errors that apply now. */
  get problems(): Problem[] {
    this.chart.model.sync();
    return this.chart.problems;
  }

  /** How the data was understood: `description`, `isDoubtful`, `format`, `shape`, `fields`, `inferred`, `unused` and `hints`. Null without data. */
  get reading(): Reading | null {
    this.chart.model.sync();
    return this.chart.source.notes?.reading ?? null;
  }

  /** The periods in their order. Empty without `period-field` or `period-columns`. */
  get periods(): string[] {
    this.chart.model.sync();
    return [...(this.chart.source.notesInUse?.periods ?? [])];
  }

  /** The ids of the nodes that were `added`, `removed` and `moved` since the baseline. Null without one. */
  get changes(): Changes | null {
    this.chart.model.sync();
    return this.chart.features.get(FEATURES.compare)?.changes ?? null;
  }

  /** What the matches of `query` add up to, after filters: `count`, `value`, and `overall` as a fraction of the root. */
  get matched(): Matched {
    const { features } = this.chart;
    this.applyFilters();
    if (!queryOf(this)) return { count: 0, value: 0, overall: 0 };
    features.assertComplete('matched');
    return features.use(FEATURES.search, 'matched').matched;
  }

  /** @internal For Vue, which tracks what `filter` reads while it runs. */
  applyFilters(): void {
    this.chart.model.sync();
    this.chart.filtered.update();
  }

  /** @internal For the wrappers, if they are going to fill label slots. The code for those is then fetched beside the data. */
  expectLabels(): void {
    this.chart.slots.expectsLabels = true;
    this.chart.features.update();
  }

  /** @internal For the wrappers, whose render functions get what the element's own do. */
  shownOf(ref: NodeRef): Shown {
    const { filtered, describer } = this.chart;
    const node = filtered.find(ref);
    return node === NO_NODE
      ? { value: 0, own: 0, share: 0, overall: 0, count: 0, ...NO_CHANGE_FIGURES, sum: () => 0 }
      : describer.shown(node);
  }

  /** @internal For the wrappers, before they set a property whose functions a render may have made anew. */
  expectOption(name: string, value: unknown): void {
    this.chart.source.expectOption(name, value);
  }

  /** Reads a file, a URL object, a response or text in place of the present data. Returns `settled`. */
  load(input: Blob | URL | Response | string): Promise<void> {
    this.chart.slots.flush();
    this.chart.source.set('load', input);
    return this.settled;
  }

  /** The node with this id, or null. */
  getNode(id: string | number): HierarchyNode<Row> | null {
    const { model } = this.chart;
    return model.nodeOrNull(model.sync()?.ids.find(id) ?? NO_NODE) as HierarchyNode<Row> | null;
  }

  /** The nodes whose label contains the text, ignoring case and accents. */
  find(text: string): HierarchyNode<Row>[] {
    const tree = this.chart.model.sync();
    return tree ? search(tree, String(text ?? '')).map((node) => this.#node(tree, node)) : [];
  }

  /** Makes a node the current one, opening whatever hides it. `path`, the ids from the root to its parent, is loaded until the node is there. Returns `settled`. */
  goTo(ref: NodeRef, options?: { animate?: boolean; path?: readonly (string | number)[] }): Promise<void> {
    const { navigation, scheduler, features } = this.chart;
    if (options?.path)
      return features
        .runOrWarn(FEATURES.lazyLoading, ({ journey }) => journey.start(ref, options.path!, options.animate !== false))
        .then(() => this.settled);
    navigation.goTo(ref);
    if (options?.animate === false) scheduler.skipTransition();
    return this.settled;
  }

  /** Requests a node's children or, if it has some, their next page. Resolves when they are there or have failed. */
  async loadChildren(ref: NodeRef): Promise<void> {
    await this.chart.features.runOrWarn(FEATURES.lazyLoading, (loader) => loader.load(ref));
  }

  /** Goes to the parent of the current node. Returns `settled`. */
  up(): Promise<void> {
    this.chart.navigation.up();
    return this.settled;
  }

  /** Moves the camera to a node. Returns `settled`. */
  zoomToNode(ref: NodeRef): Promise<void> {
    const { model, feedback, camera, diagram } = this.chart;
    const tree = model.sync();
    if (this.chart.isLoading) return this.settled.then(() => this.zoomToNode(ref));
    const node = tree ? resolveRef(tree, ref) : NO_NODE;
    feedback.report('zoom', node === NO_NODE ? unknownId(idOfRef(ref), ' to zoom to') : undefined);
    if (node !== NO_NODE) {
      diagram.uncover(node);
      camera.move((plan) => (model.tree === tree ? plan.viewOf(node) : undefined));
    }
    return this.settled;
  }

  /** Zooms about the middle of the view: in above 1, out below. Returns `settled`. */
  zoomBy(factor: number): Promise<void> {
    this.chart.camera.zoomBy(factor);
    return this.settled;
  }

  /** Moves the camera to show everything that is open. Returns `settled`. */
  zoomToFit(): Promise<void> {
    this.chart.animator.zoomToFit();
    return this.settled;
  }

  /** Puts the camera back at rest. Returns `settled`. */
  zoomReset(): Promise<void> {
    this.chart.camera.reset();
    return this.settled;
  }

  /** Adds a node, with any children it has, at `index` or else last. A null parent makes a root. Returns the node, or null if nothing changed. */
  insertNode(datum: Partial<Row>, parent: NodeRef | null, index?: number): HierarchyNode<Row> | null {
    return this.editsFor('insertNode()').insert(datum, parent, index ?? undefined) as HierarchyNode<Row> | null;
  }

  /** Removes a node and what lies below it; in a graph, the node and its links. With `keepChildren`, its children take its place. Returns false if nothing changed. */
  removeNode(ref: NodeRef, options?: { keepChildren?: boolean }): boolean {
    return this.editsFor('removeNode()').remove(ref, !!options?.keepChildren);
  }

  /** Moves a node so that it ends up at `index` under `parent`, or else last. It keeps its id. Returns false if the edit is refused or cancelled. */
  moveNode(ref: NodeRef, parent: NodeRef | null, index?: number): boolean {
    return this.editsFor('moveNode()').move(ref, parent, index ?? undefined);
  }

  /** Gives a node a copy of its datum with these fields over it. It keeps its id, and moves if they name another parent. Returns false if the edit is refused or cancelled. */
  updateNode(ref: NodeRef, patch: Partial<Row>): boolean {
    return this.editsFor('updateNode()').update(ref, patch);
  }

  /** Calls a function whose edits are one step of undo. If it throws, none of them stays. Returns what it returns. */
  transaction<Result>(edit: () => Result): Result {
    return this.editsFor('transaction()').transaction(edit);
  }

  /** Gives the picture the keyboard focus, as after a menu of the page's has closed. */
  override focus(options?: FocusOptions): void {
    if (this.hasAttribute('tabindex')) super.focus(options);
    else shadowPart(this, 'marks')?.focus(options);
  }

  /** Draws pending changes at once, without a transition, and calls `renderLabel` again. */
  refresh(): void {
    const { labels, scheduler, frames } = this.chart;
    labels?.rerender();
    scheduler.relayout(false);
    scheduler.skipTransition();
    frames.drawNow();
  }

  /** The tree or graph as it is now, as plain JSON that `data` accepts. */
  exportData(): SavedData {
    return this.chart.features.use(FEATURES.export, 'exportData()').data();
  }

  /** The tree as it is now, as rows that `data` reads back. Data that came as rows keeps its columns. */
  exportRows(): Row[] {
    return this.chart.features.use(FEATURES.export, 'exportRows()').rows() as Row[];
  }

  /** The same rows as CSV, in which text stays text in a spreadsheet. */
  toCSV(): string {
    return this.chart.features.use(FEATURES.export, 'toCSV()').csv();
  }

  /** What is drawn in the view now, in the middle of a transition too. With `scope: 'all'`, everything that is open, also outside the box. */
  visibleNodes(options?: { scope?: ExportScope }): VisibleNode<Row>[] {
    this.chart.frames.catchUp();
    return visibleNodes(this.chart, options?.scope) as VisibleNode<Row>[];
  }

  /** The edges that are drawn in the view now. */
  visibleEdges(): VisibleEdge<Row>[] {
    return [];
  }

  /** The node at a point, in CSS px from the element's top left, or null. */
  nodeAt(x: number, y: number): HierarchyNode<Row> | null {
    this.chart.frames.catchUp();
    const { shown } = this.chart.animator;
    const { offset } = this.chart.viewport;
    const mark = shown && hitTest(shown, { x: x - offset.x, y: y - offset.y });
    return mark ? this.#node(mark.tree, mark.node) : null;
  }

  /** The view, with its legend, as a stand-alone SVG document with real text. It takes `scope`, `width`, `height`, `title`, `subtitle`, `footer` and `plain`. */
  toSVG(options?: ExportOptions): string {
    return this.chart.features.use(FEATURES.export, 'toSVG()').svg(options);
  }

  /** The same as a PNG, once its pictures have loaded. `scale` defaults to the screen's pixel ratio, and with a `width` or a `height` to 1. */
  toPNG(options?: ExportOptions & { scale?: number }): Promise<Blob> {
    return this.chart.features.run(FEATURES.export, (exporter) => exporter.png(options));
  }

  /** SVG documents, one for each sheet of paper, that together show all that is loaded and passes the filters. It takes `size`, `orientation`, `title`, `subtitle` and `footer`. */
  toPages(options?: PageOptions): Promise<string[]> {
    return this.chart.features.run(FEATURES.pages, (pages) => pages.svgs(options));
  }

  /** Prints those sheets, and nothing else of the page. */
  print(options?: PageOptions): Promise<void> {
    return this.chart.features.run(FEATURES.pages, (pages) => pages.print(options));
  }

  /** @internal */
  protected editsFor(member: string): Edits {
    return this.chart.features.use(FEATURES.edits, member).edits;
  }

  #node(tree: Tree, node: number): HierarchyNode<Row> {
    return nodeOf(tree, node) as HierarchyNode<Row>;
  }

  /** @internal */
  protected override render(): TemplateResult {
    return html`${keyed(this.adoptions, renderShell(this.chart))}`;
  }
}
