import { labelDetailProblem, type Problem } from '@hierarchy-elements/core';
import { Describer } from './content/describer.js';
import { Model } from './data/model.js';
import { Slots } from './data/slots.js';
import { Source } from './data/source.js';
import type { Diagram } from './diagram.js';
import { Animator } from './frame/animator.js';
import { FrameLoop } from './frame/frame-loop.js';
import { Painter } from './frame/painter.js';
import { Planner } from './frame/planner.js';
import { choosePlatform } from './frame/platform.js';
import { Viewport } from './frame/viewport.js';
import { invalidChoices, SHARED_CHOICES } from './host/choices.js';
import type { HtmlLabels } from './host/extension.js';
import type { Feature } from './host/feature.js';
import { Features } from './host/features.js';
import { Feedback } from './host/feedback.js';
import { Fetcher } from './host/fetcher.js';
import type { Host } from './host/host.js';
import { Scheduler } from './host/scheduler.js';
import { Clicks } from './input/clicks.js';
import { Gestures } from './input/gestures.js';
import { Keys } from './input/keys.js';
import { Pointer } from './input/pointer.js';
import { Press } from './input/press.js';
import { Highlights } from './output/highlights.js';
import { Printing } from './output/printing.js';
import { VisibleChange } from './output/visible-change.js';
import { Camera } from './state/camera.js';
import { FilteredTree } from './state/filtered-tree.js';
import { Focus } from './state/focus.js';
import { Hover } from './state/hover.js';
import { LazyLoader } from './state/lazy-loader.js';
import { Navigation } from './state/navigation.js';
import { SelectedIds } from './state/selected-ids.js';
import { Colors } from './style/colors.js';
import { Locale } from './style/locale.js';
import { PageStyle } from './style/page-style.js';

/** The kernel of one element: its controllers, in the order in which things flow. A constructor may use only those before it. */
export class Chart {
  /** The element sets it in its constructor. */
  diagram!: Diagram;
  /** What the page has set `state` to, until the feature has taken it. */
  readonly givenStates: unknown[] = [];
  readonly platform = choosePlatform();
  readonly feedback = new Feedback(this.host);
  readonly scheduler = new Scheduler(this.host);
  readonly fetcher: Fetcher = new Fetcher(this);
  readonly features: Features = new Features(this, this.table);

  // Data
  readonly source: Source = new Source(this);
  readonly slots: Slots = new Slots(this);
  readonly model: Model = new Model(this);

  // State
  readonly camera: Camera = new Camera(this);
  readonly filtered: FilteredTree = new FilteredTree(this);
  readonly navigation: Navigation = new Navigation(this);
  readonly hover: Hover = new Hover(this);
  readonly selected: SelectedIds = new SelectedIds(this);
  readonly focus: Focus = new Focus(this);
  readonly lazy: LazyLoader = new LazyLoader(this);

  // Style and words
  readonly style: PageStyle = new PageStyle(this);
  readonly colors: Colors = new Colors(this);
  readonly locale: Locale = new Locale(this);
  readonly describer: Describer = new Describer(this);

  // The frame
  readonly viewport: Viewport = new Viewport(this);
  readonly planner: Planner = new Planner(this);
  readonly animator: Animator = new Animator(this);
  readonly painter: Painter = new Painter(this);
  readonly frames: FrameLoop = new FrameLoop(this);

  // Input
  readonly pointer: Pointer = new Pointer(this);
  readonly press: Press = new Press(this);
  readonly gestures: Gestures = new Gestures(this);
  readonly clicks: Clicks = new Clicks(this);
  readonly keys: Keys = new Keys(this);

  // Output
  readonly highlights: Highlights = new Highlights(this);
  readonly visibleChange: VisibleChange = new VisibleChange(this);
  readonly printing: Printing = new Printing(this);

  constructor(
    readonly host: Host,
    private readonly table: readonly Feature[],
  ) {
    const { model, slots, pointer, focus, frames, highlights, features } = this;
    model.beforeSync.add(() => {
      // Lit holds back properties that were set before the element was defined until its first update.
      if (!host.hasUpdated) host.flushUpdate();
      slots.flush();
    });
    frames.beforePaint.add(() => {
      pointer.hoverAgain();
      focus.hoverAgain();
    });
    frames.onOverlay.add(() => {
      highlights.paint();
      features.update();
    });
    frames.afterFrame.add((isNew) => this.#afterFrame(isNew));
  }

  /** Undefined until the page supplies a label of its own. */
  get labels(): HtmlLabels | undefined {
    return this.features.first('labels');
  }

  /** The data, or code that its picture needs, is on its way. */
  get isLoading(): boolean {
    return this.source.isLoading || this.fetcher.isCompleting;
  }

  get problems(): Problem[] {
    const { host, fetcher, source, lazy, feedback, colors, locale, diagram } = this;
    const problems = [fetcher, source, lazy, feedback, colors, locale].flatMap((each) => each.problems);
    return problems.concat(
      invalidChoices(host, { ...SHARED_CHOICES, ...diagram.choices }),
      labelDetailProblem(host.labelDetail) ?? [],
    );
  }

  #afterFrame(isNew: boolean): void {
    const { scheduler, camera, lazy, animator, visibleChange } = this;
    const { target } = animator;
    if (isNew) {
      camera.emitChange();
      visibleChange.emit(target);
    }
    if (target && !animator.isInGesture && !scheduler.stale.scene) lazy.update(target);
  }
}
