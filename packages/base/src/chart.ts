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
import type { OptionsElement } from './host/options-element.js';
import { Scheduler } from './host/scheduler.js';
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
 * Makes one element's controllers in the order in which things flow: data, view state, style and content, the frame,
 * then input and overlays. Each is given what it uses, and none knows this class. None of it is public.
 */
export class Chart {
  readonly host: OptionsElement;
  readonly feedback: Feedback;
  readonly scheduler: Scheduler;
  readonly slots: Slots;
  readonly model: Model;
  readonly changes: DataChange;
  readonly choice: ReadingChoice;
  readonly caption: ReadingCaption;
  readonly camera: Camera;
  readonly navigation: Navigation;
  readonly hover: Hover;
  readonly focus: Focus;
  readonly filter: Filter;
  readonly search: Search;
  readonly selection: Selection;
  readonly lazy: LazyLoader;
  readonly style: PageStyle;
  readonly colors: Colors;
  readonly locale: Locale;
  readonly describer: Describer;
  readonly labels: Labels;
  readonly pictures: Pictures;
  readonly viewport: Viewport;
  readonly planner: Planner;
  readonly animator: Animator;
  readonly frames: FrameLoop;
  readonly hint: GestureHint;
  readonly pointer: Pointer;
  readonly press: Press;
  readonly keyboard: Keyboard;
  readonly highlights: Highlights;
  readonly tooltip: Tooltip;
  readonly tooltipContent: TooltipContent;
  /** Buttons of the element's own, among the controls. */
  readonly buttons: ControlButton[] = [];
  /** Notes of the element's own, shown beside the warnings. */
  readonly notes: (() => TemplateResult | undefined)[] = [];
  /** The element sets it as soon as it is made. */
  diagram!: Diagram;

  constructor(host: OptionsElement) {
    const feedback = new Feedback(host);
    const scheduler = new Scheduler(host);

    // Data
    const source = new Source(host, scheduler, feedback);
    const slots = new Slots(host, scheduler, source);
    const model = new Model(source, feedback);
    const choice = new ReadingChoice(host, source, feedback);
    model.beforeSync.add(() => {
      // Lit holds back properties that were set before the element was defined until its first update.
      if (!host.hasUpdated) host.flushUpdate();
      slots.flush();
    });

    // View state
    const camera = new Camera(host, scheduler, feedback);
    const navigation = new Navigation({ host, model, camera, scheduler, feedback });
    const hover = new Hover(host, model, scheduler);
    const filter: Filter = new Filter({
      host,
      model,
      navigation,
      scheduler,
      feedback,
      categoriesIn: (tree) => colors.categoriesIn(tree),
    });
    const selection = new Selection({ host, model, scheduler });
    const focus = new Focus({ host, model, filter, navigation, hover, scheduler });
    const search = new Search(host, model, filter, navigation);
    const lazy = new LazyLoader({ host, model, navigation, scheduler, feedback });
    new SyncGroup({ host, model, navigation, hover, selection });

    // Style and content
    const style = new PageStyle(host, scheduler);
    const colors = new Colors(host, style, feedback, scheduler);
    const locale = new Locale(host, model);
    const describer = new Describer(model, filter, locale, colors, feedback);
    const labels = new Labels({ host, model, slots, describer });
    const pictures = new Pictures(scheduler);

    // The frame
    const viewport = new Viewport(host, scheduler, camera);
    const state = {
      host,
      navigation,
      filter,
      search,
      selection,
      lazy,
      style,
      colors,
      locale,
      labels,
      pictures,
      describer,
    };
    const makePlan = (context: ChartContext): Plan => this.diagram.plan(context);
    const planner = new Planner({
      host,
      scheduler,
      model,
      filter,
      camera,
      viewport,
      prepare: (tree) => prepareStyle(state, tree),
      contextFor: (tree, size) => chartContext(state, tree, size),
      makePlan,
    });
    const animator = new Animator({ host, scheduler, camera, planner, labels });
    const painter = new Painter(host, scheduler, viewport, style);
    const frames = new FrameLoop({
      host,
      scheduler,
      feedback,
      model,
      planner,
      animator,
      painter,
      hasPageChanged: () => viewport.hasResized || style.read() || !!labels.sizer?.remeasure(),
      isLoading: () => source.isLoading || lazy.pending.size > 0,
    });

    // Input
    const ringedMark = (): Mark | undefined => focus.ringedMark(animator.shown, planner.lastPlan?.items);
    const responds = (mark: Mark): boolean => this.diagram.responds(mark);
    const hint = new GestureHint(host, feedback);
    const pointer = new Pointer({ host, scheduler, model, hover, viewport, animator, responds });
    const press = new Press({ host, hover, focus, viewport, pointer, hint });
    new Zoom({ host, camera, planner, viewport, animator, press, hint });
    const opens = (mark: Mark): boolean => (!!mark.more || lazy.isBranch(mark.node)) && responds(mark);
    const clicks = new Clicks({ host, model, hover, pointer, press, opens, ringedMark });
    clicks.onActivate.add((mark, event) => {
      const onlySelects = !mark?.more && selection.pick(mark?.node ?? NO_NODE, event, planner.lastPlan?.items);
      if (!mark || onlySelects) return;
      lazy.retry(mark.node);
      this.diagram.activate(
        mark,
        'clientX' in event && itemOf(event) === NO_NODE ? viewport.toView(clientOf(event as MouseEvent)) : undefined,
      );
    });
    const keyboard = new Keyboard({
      host,
      navigation,
      camera,
      hover,
      focus,
      planner,
      activate: (node, event) => clicks.activateNode(node, animator.target, event),
      toggle: (node, open) => this.diagram.toggle(node, open),
      uncover: (node) => this.diagram.uncover(node),
    });
    keyboard.shortcuts.push((event) => press.cancelOnEscape(event));

    // Overlays and events
    const highlights = new Highlights({ hover, style, animator, painter, press, ringedMark });
    const content = new TooltipContent({ host, feedback, slots, model, describer });
    const tooltip = new Tooltip({ host, scheduler, hover, viewport, planner, content });
    const spinners = new Spinners(host, model, lazy);
    const visibleChange = new VisibleChange(host, filter, labels);
    new Print({ ...state, model, choice, camera, planner, frames, makePlan });
    slots.onTooltipChange.add(() => tooltip.refresh());
    frames.beforePaint.add(() => {
      pointer.hoverAgain();
      focus.hoverAgain(animator.shown, planner.lastPlan?.items);
    });
    frames.onOverlay.add(() => {
      highlights.paint();
      tooltip.update(highlights.subject, animator.shown);
    });
    frames.afterFrame.add((isNew) => {
      const { target } = animator;
      tooltip.followPointer();
      if (isNew) {
        camera.tell();
        visibleChange.tell(target);
      }
      if (target && !animator.isInGesture && !scheduler.stale.scene)
        lazy.update(target, () => this.diagram.wanted(target));
      spinners.place(animator.shown);
    });

    this.host = host;
    this.feedback = feedback;
    this.scheduler = scheduler;
    this.slots = slots;
    this.model = model;
    this.changes = new DataChange(host, source);
    this.choice = choice;
    this.caption = new ReadingCaption(host, { feedback, model, choice });
    this.camera = camera;
    this.navigation = navigation;
    this.hover = hover;
    this.focus = focus;
    this.filter = filter;
    this.search = search;
    this.selection = selection;
    this.lazy = lazy;
    this.style = style;
    this.colors = colors;
    this.locale = locale;
    this.describer = describer;
    this.labels = labels;
    this.pictures = pictures;
    this.viewport = viewport;
    this.planner = planner;
    this.animator = animator;
    this.frames = frames;
    this.hint = hint;
    this.pointer = pointer;
    this.press = press;
    this.keyboard = keyboard;
    this.highlights = highlights;
    this.tooltip = tooltip;
    this.tooltipContent = content;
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
