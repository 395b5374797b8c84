import {
  labelDetailProblem,
  NO_NODE,
  type ChartContext,
  type Mark,
  type Plan,
  type Problem,
} from '@hierarchy-elements/core';
import type { TemplateResult } from 'lit';
import type { ControlButton } from './chrome/controls.js';
import { ReadingCaption } from './chrome/reading-caption.js';
import { Describer } from './content/describer.js';
import { Labels } from './content/labels.js';
import { Pictures } from './content/pictures.js';
import { showsValues } from './content/shows-values.js';
import { ViewDescriber } from './content/view-describer.js';
import { DataChange } from './data/data-change.js';
import { Model } from './data/model.js';
import { ReadingChoice } from './data/reading-choice.js';
import { Slots } from './data/slots.js';
import { Source } from './data/source.js';
import type { Diagram } from './diagram.js';
import { Animator } from './frame/animator.js';
import { chartContext, prepareStyle } from './frame/chart-context.js';
import { FrameLoop } from './frame/frame-loop.js';
import { Painter } from './frame/painter.js';
import { Planner } from './frame/planner.js';
import { Viewport } from './frame/viewport.js';
import { invalidChoices, SHARED_CHOICES } from './host/choices.js';
import { Feedback } from './host/feedback.js';
import type { AnyRow } from './host/host.js';
import { LateCode } from './host/late-code.js';
import type { OptionsElement } from './host/options-element.js';
import { Scheduler } from './host/scheduler.js';
import { isSimulated } from './host/window.js';
import { Clicks, itemOf } from './input/clicks.js';
import { GestureHint } from './input/gesture-hint.js';
import { Keyboard } from './input/keyboard.js';
import { clientOf, Pointer } from './input/pointer.js';
import { Press } from './input/press.js';
import { Zoom } from './input/zoom.js';
import { Print } from './output/print.js';
import { VisibleChange } from './output/visible-change.js';
import { Highlights } from './overlay/highlights.js';
import { Spinners } from './overlay/spinners.js';
import { TooltipContent } from './overlay/tooltip-content.js';
import { Tooltip } from './overlay/tooltip.js';
import { Camera } from './state/camera.js';
import { Filter } from './state/filter.js';
import { Focus } from './state/focus.js';
import { Hover } from './state/hover.js';
import { LazyLoader } from './state/lazy-loader.js';
import { Navigation } from './state/navigation.js';
import { Search } from './state/search.js';
import { Selection } from './state/selection.js';
import { SyncGroup } from './state/sync-group.js';
import { Colors } from './style/colors.js';
import { Locale } from './style/locale.js';
import { PageStyle } from './style/page-style.js';

/**
 * One element's controllers, in the order in which things flow. Each takes from here what it uses, which is made
 * before it, and none knows this class. None of it is public.
 */
export class Chart {
  readonly feedback = new Feedback(this.host);
  readonly scheduler = new Scheduler(this.host);

  readonly late = new LateCode(() => import('./late-modules.js'), this.feedback);

  // Data
  readonly source = new Source(this.host, this.scheduler, this.feedback);
  readonly slots = new Slots(this.host, this.scheduler, this.source);
  readonly model = new Model(this.source, this.feedback);
  readonly showsValues = (): boolean =>
    !this.model.tree || showsValues(this.host, this.model.tree, this.diagram.sizesByValue);
  readonly choice = new ReadingChoice(this.host, this.source, this.feedback, this.showsValues);
  readonly changes = new DataChange(this.host, this.source);

  // View state
  readonly camera = new Camera(this.host, this.scheduler, this.feedback);
  readonly navigation: Navigation = new Navigation(this);
  readonly hover = new Hover(this.host, this.model, this.scheduler);
  readonly filter: Filter = new Filter({ ...this, categoriesIn: (tree) => this.colors.categoriesIn(tree) });
  readonly selection: Selection = new Selection(this);
  readonly focus: Focus = new Focus(this);
  readonly search = new Search(this.host, this.model, this.filter, this.navigation);
  readonly lazy: LazyLoader = new LazyLoader(this);
  readonly group: SyncGroup = new SyncGroup(this);

  // Style and content
  readonly style = new PageStyle(this.host, this.scheduler);
  readonly colors = new Colors(this.host, this.style, this.feedback, this.scheduler);
  readonly locale = new Locale(this.host, this.model, this.feedback);
  readonly describer: Describer = new Describer(this);
  readonly viewDescriber: ViewDescriber = new ViewDescriber(this);
  readonly labels: Labels = new Labels(this);
  readonly pictures = new Pictures(this.scheduler);

  // The frame
  /** The element sets it as soon as it is made. */
  diagram!: Diagram;
  readonly makePlan = (context: ChartContext): Plan => this.diagram.plan(context);
  readonly viewport = new Viewport(this.host, this.scheduler, this.camera);
  readonly planner: Planner = new Planner({
    ...this,
    prepare: (tree) => prepareStyle(this, tree),
    contextFor: (tree, size) => chartContext(this, tree, size),
  });
  readonly animator: Animator = new Animator(this);
  readonly painter = new Painter(this.host, this.scheduler, this.viewport, this.style);
  readonly frames: FrameLoop = new FrameLoop({
    ...this,
    hasPageChanged: () => this.viewport.hasResized || this.style.read() || !!this.labels.sizer?.remeasure(),
    isLoading: () => this.source.isLoading || this.lazy.pending.size > 0,
  });

  // Input
  readonly ringedMark = (): Mark | undefined =>
    this.focus.ringedMark(this.animator.shown, this.planner.lastPlan?.items);
  readonly hint = new GestureHint(this.host, this.feedback);
  readonly pointer: Pointer = new Pointer({ ...this, responds: (mark) => this.diagram.responds(mark) });
  readonly press: Press = new Press(this);
  readonly zoom: Zoom = new Zoom(this);
  readonly clicks: Clicks = new Clicks({
    ...this,
    opens: (mark) => (!!mark.more || this.lazy.isBranch(mark.node)) && this.diagram.responds(mark),
  });
  readonly keyboard: Keyboard = new Keyboard({
    ...this,
    activate: (node, event) => this.clicks.activateNode(node, this.animator.target, event),
    toggle: (node, open) => this.diagram.toggle(node, open),
    uncover: (node) => this.diagram.uncover(node),
  });

  // Overlays, output and chrome
  readonly highlights: Highlights = new Highlights(this);
  readonly tooltipContent: TooltipContent = new TooltipContent(this);
  readonly tooltip: Tooltip = new Tooltip({ ...this, content: this.tooltipContent });
  readonly spinners = new Spinners(this.host, this.model, this.lazy);
  readonly visibleChange = new VisibleChange(this.host, this.filter, this.labels);
  readonly print: Print = new Print(this);
  readonly caption: ReadingCaption = new ReadingCaption(this.host, this, this.late);
  /** Buttons of the element's own, among the controls. */
  readonly buttons: ControlButton[] = [];
  /** Notes of the element's own, shown beside the warnings. */
  readonly notes: (() => TemplateResult | undefined)[] = [];

  constructor(readonly host: OptionsElement<AnyRow>) {
    const { model, slots, pointer, focus, press, planner, animator, frames, highlights, tooltip } = this;
    model.beforeSync.add(() => {
      // Lit holds back properties that were set before the element was defined until its first update.
      if (!host.hasUpdated) host.flushUpdate();
      slots.flush();
    });
    this.clicks.onActivate.add((mark, event) => this.#activate(mark, event));
    this.keyboard.shortcuts.push((event) => press.cancelOnEscape(event));
    slots.onTooltipChange.add(() => tooltip.refresh());
    frames.beforePaint.add(() => {
      pointer.hoverAgain();
      focus.hoverAgain(animator.shown, planner.lastPlan?.items);
    });
    frames.onOverlay.add(() => {
      highlights.paint();
      tooltip.update(highlights.subject, animator.shown);
    });
    frames.afterFrame.add((isNew) => this.#afterFrame(isNew));
  }

  #activate(mark: Mark | undefined, event: Event): void {
    const { selection, planner, lazy, viewport, diagram } = this;
    const onlySelects = !mark?.more && selection.pick(mark?.node ?? NO_NODE, event, planner.lastPlan?.items);
    if (!mark || onlySelects) return;
    const isPointed = 'clientX' in event && itemOf(event) === NO_NODE;
    lazy.retry(mark.node);
    diagram.activate(mark, isPointed ? viewport.toView(clientOf(event as MouseEvent)) : undefined);
  }

  #afterFrame(isNew: boolean): void {
    const { scheduler, camera, lazy, animator, tooltip, spinners, visibleChange, diagram } = this;
    const { target } = animator;
    if (target && !isSimulated(this.host)) void this.late.fetch();
    tooltip.followPointer();
    if (isNew) {
      camera.tell();
      visibleChange.tell(target);
    }
    if (target && !animator.isInGesture && !scheduler.stale.scene) lazy.update(target, () => diagram.wanted(target));
    spinners.place(animator.shown);
  }

  get problems(): Problem[] {
    const { host, model, lazy, feedback, colors, locale, diagram } = this;
    const problems = [model.source, lazy, feedback, colors, locale].flatMap((each) => each.problems);
    return problems.concat(
      invalidChoices(host, { ...SHARED_CHOICES, ...diagram.choices }),
      labelDetailProblem(host.labelDetail) ?? [],
    );
  }
}
