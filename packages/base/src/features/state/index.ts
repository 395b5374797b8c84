import { firstViewOf, HOME_VIEW, isDatum, warning, type Ceiling, type View } from '@hierarchy-elements/core';
import { listIn, numbersIn, rounded, textIn, textsIn, unlessEmpty } from '@hierarchy-elements/core/data/saved-parts';
import { HIDDEN_ROOT, NO_NODE } from '@hierarchy-elements/core/model/structure';
import {
  type Chart,
  Controller,
  dispatch,
  hiddenCategoriesOf,
  isSameView,
  type Extension,
  type ViewState,
} from '../../index.js';
import { FEATURES } from '../table.js';
import { restoredColors, saveColors } from './colors.js';
import { restoreReading, saveReading } from './reading.js';

/** Of the format. Later releases may add parts, and read those of every earlier one. */
const VERSION = 1;

/** So many ancestors of the current node are saved, for when it has gone. */
const MOST_ABOVE = 4;

/** Undefined if it is no state at all. */
function parsed(given: unknown): ViewState | undefined {
  try {
    const state: unknown = JSON.parse(typeof given === 'string' ? given : JSON.stringify(given));
    return isDatum(state) ? (state as ViewState) : undefined;
  } catch {
    return undefined;
  }
}

/** `state` and `state-change`. */
export default class State extends Controller implements Extension {
  /** A state whose nodes are to be looked up once the data is there. */
  #waiting?: ViewState;
  #readings = 0;
  /** As JSON: the last that listeners heard of or that the page set, and that of the first picture without a state. */
  #known?: string;
  #first?: string;
  #colors?: { coloring: unknown; saved: unknown };

  constructor(chart: Chart) {
    super(chart);
    const { host, model, frames, planner } = chart;
    host.onOptionChange.add((name) => name === 'state' && this.#take());
    model.onSync.add(() => this.#restoreView());
    frames.afterFrame.add((isNew) => isNew && this.#emitChange());
    if (!chart.givenStates.length && planner.lastPlan) this.#emitChange();
    this.#take();
  }

  get isLoading(): boolean {
    return this.#readings > 0;
  }

  get #firstPeriod(): string | undefined {
    return textIn(parsed(this.#first)?.period);
  }

  read(): ViewState {
    const { model, planner } = this.chart;
    model.sync();
    return structuredClone(this.#waiting) ?? JSON.parse(this.#write(planner.settledView));
  }

  #write(view: View): string {
    const { host, model, navigation, selected, colors, style, lazy, viewport, diagram, features } = this.chart;
    const { tree } = model;
    const { chosen } = navigation;
    const { width, height } = viewport.size;
    const isAway = !!tree && chosen !== firstViewOf(tree);
    const isLazy = isAway && !!(host.nodeSrc || lazy.flagIn(tree) || features.get(FEATURES.lazyLoading));
    const above = isAway
      ? tree
          .path(chosen)
          .slice(0, -1)
          .filter((node) => isLazy || node !== tree.root)
      : [];
    if (this.#colors?.coloring !== colors.coloring)
      this.#colors = { coloring: colors.coloring, saved: tree && style.styler ? saveColors(this.chart) : undefined };
    return JSON.stringify({
      version: VERSION,
      current: isAway ? tree.ids.of(chosen) : undefined,
      // A lazy tree loads the whole way to the current node.
      [isLazy ? 'path' : 'above']: unlessEmpty(above.slice(isLazy ? 0 : -MOST_ABOVE).map((node) => tree!.ids.of(node))),
      more: unlessEmpty(
        diagram.detour?.ceilings.map(({ largest, first }) => [largest, first ? tree!.ids.of(first) : null]) ?? [],
      ),
      // The camera is measured in widths and heights of the picture, so that it suits another size.
      view: width && !isSameView(view, HOME_VIEW) ? [view.x / width, view.y / height, view.k].map(rounded) : undefined,
      query: host.query || undefined,
      selected: unlessEmpty(selected.wanted),
      hiddenCategories: unlessEmpty(hiddenCategoriesOf(host)),
      period: this.chart.source.notesInUse?.period ?? textIn(this.chart.source.period),
      reading: saveReading(this.chart),
      colors: this.#colors?.saved,
      ...Object.assign({}, ...(tree ? features.all.map((each) => each.saveState?.()) : [])),
    });
  }

  #emitChange(): void {
    const { host, model, animator, camera } = this.chart;
    if (!model.tree || this.#waiting || this.chart.isLoading || animator.isInGesture) return;
    const [before, now] = [this.#known, this.#write(camera.view)];
    this.#known = now;
    this.#first ??= now;
    if (before !== undefined && before !== now) dispatch(host, 'state-change', { state: JSON.parse(now) });
  }

  /** Sets what does not depend on the data. Null goes back to the first picture. */
  #take(): void {
    const { host, givenStates, selected, colors, feedback, scheduler } = this.chart;
    if (!givenStates.length) return;
    const given = givenStates.splice(0).at(-1) || this.#first;
    const state = given ? parsed(given) : undefined;
    feedback.report(
      'state',
      given && !state ? warning('invalid-option', 'state is no saved view, so it was not restored.') : undefined,
    );
    // A page that hands the state back wants nothing new.
    if (!state || (!this.#waiting && !scheduler.stale.scene && JSON.stringify(state) === this.#known)) return;
    this.#waiting = state;
    this.#first ??= JSON.stringify({ period: textIn(this.chart.source.period) });
    this.#readings++;
    void restoreReading(this.chart, state.reading).then(() => {
      this.#readings--;
      scheduler.wake();
    });
    Object.assign(host, {
      query: textIn(state.query) ?? '',
      hiddenCategories: textsIn(state.hiddenCategories),
      period: textIn(state.period) ?? this.#firstPeriod,
    });
    selected.set(textsIn(state.selected));
    colors.memory = restoredColors(state.colors);
    scheduler.relayout();
  }

  #restoreView(): void {
    const { host, source, model, navigation, filtered, camera, diagram, features, scheduler } = this.chart;
    const { tree } = model;
    const state = this.#waiting;
    if (!state || !tree || this.chart.isLoading || this.#readings) return;
    const period = textIn(state.period);
    if (period !== undefined && source.notesInUse?.periods?.includes(period) === false) {
      this.#waiting = { ...state, period: undefined };
      Object.assign(host, { period: this.#firstPeriod });
      return;
    }
    this.#waiting = undefined;
    this.#known = undefined;
    const id = textIn(state.current);
    const node = id === undefined ? firstViewOf(tree) : filtered.find(id);
    const path = textsIn(state.path);
    const restore = (isThere: boolean): void => {
      for (const each of features.all) each.restoreState?.(state);
      // The camera and an open "N more" mean nothing at another node.
      const [x, y, k] = (isThere && numbersIn(state.view, 3)) || [0, 0, 1];
      if (diagram.detour && isThere) diagram.detour.ceilings = this.#ceilingsIn(state.more);
      if (isThere)
        camera.move((_plan, _view, { width, height }) => (k > 0 ? { x: x * width, y: y * height, k } : HOME_VIEW));
      scheduler.relayout();
    };
    const nearest = [...textsIn(state.above).map((each) => filtered.find(each)), node].findLast(
      (each) => each !== NO_NODE,
    );
    navigation.go(nearest ?? firstViewOf(tree), true);
    restore(node !== NO_NODE);
    if (node === NO_NODE && path.length)
      void features.runOrWarn(FEATURES.lazyLoading, ({ journey }) =>
        journey.start(id!, path, false, (isThere) => {
          this.#known = undefined;
          restore(isThere);
        }),
      );
  }

  #ceilingsIn(part: unknown): Ceiling[] {
    return listIn(part).flatMap((each) => {
      const [largest, id] = listIn(each);
      const first = this.chart.model.tree!.ids.find(textIn(id) ?? '');
      return typeof largest === 'number' ? [{ largest, first: first > HIDDEN_ROOT ? first : undefined }] : [];
    });
  }
}
