import {
  HIDDEN_ROOT,
  linksOf,
  shownAmount,
  wordLeftOut,
  type LeftOut,
  type Plan,
  type Tree,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { ReadingChoice } from '../data/reading-choice.js';
import type { Feedback } from '../host/feedback.js';
import type { Filter } from '../state/filter.js';
import type { Navigation } from '../state/navigation.js';
import type { Locale } from '../style/locale.js';

/** One step of the way to what the view is on. */
export interface PathStep {
  /** Called only for the steps that show, since a path can be very long. */
  name(): string;
  /** Absent where the step is no node. */
  go?(): void;
}

/** What the view shows, in words. */
export interface ViewDescription {
  /** The ancestors or the trail, then the current node, and last an "N more" mark that is open in it. */
  path: PathStep[];
  /** The value of the last step, where the picture leaves that to the heading. */
  figure?: string;
  /** The nodes that are not drawn, by the reason. */
  leftOut: Partial<Record<keyof LeftOut, string>>;
}

interface Dependencies {
  model: Model;
  navigation: Navigation;
  filter: Filter;
  choice: ReadingChoice;
  locale: Locale;
  feedback: Feedback;
  showsValues(): boolean;
}

const linkCount = (tree: Tree): number => linksOf(tree).filter(({ target }) => !tree.cut?.[target]).length;

/** Puts the view into words. The breadcrumb, the notes, exports and print take their path and figures from here alone. */
export class ViewDescriber {
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
  }

  /** `plan` is undefined between a change and its layout. */
  describe(plan: Plan | undefined): ViewDescription {
    const { navigation, filter, locale, feedback } = this.#deps;
    const { tree } = filter;
    if (!tree) return { path: [], leftOut: {} };
    const { formats } = locale;
    const opened = navigation.detour?.step();
    return {
      path: [...this.#steps(tree.whole), ...(opened ? [{ name: () => opened.name }] : [])],
      figure: plan?.omitsTop ? formats.value(shownAmount(tree, navigation.node, opened)) : undefined,
      leftOut: wordLeftOut(plan?.leftOut, feedback.messages, formats),
    };
  }

  #steps(tree: Tree): PathStep[] {
    const { model, navigation } = this.#deps;
    const stepTo = (node: number): PathStep => ({ name: () => model.nameOf(node), go: () => navigation.go(node) });
    const trail = navigation.trail
      ?.steps()
      ?.map(({ id, name }) => ({ name: () => name, go: () => navigation.goTo(id) }));
    return trail ? [...trail, stepTo(navigation.node)] : tree.path(navigation.node).map(stepTo);
  }

  /** What a picture must say once it is apart from the page: the filters in force, what is left out, and the reading. */
  footnotes(plan: Plan | undefined): string[] {
    const { description, isDoubtful } = this.#deps.choice;
    const reading = description ? [description + (isDoubtful ? ' (?)' : '')] : [];
    return [...this.#filters(), ...Object.values(this.describe(plan).leftOut), ...reading];
  }

  /** How much the filters have left, and then those that can be named. Empty if they have left everything. */
  #filters(): string[] {
    const { filter, feedback } = this.#deps;
    const { tree, query, switchedOff } = filter;
    const amount = tree && tree !== tree.whole && this.#amountLeft(tree);
    if (!amount) return [];
    return [
      amount,
      ...(query ? [feedback.text('onlyMatches', { query })] : []),
      ...(switchedOff.length ? [feedback.text('withoutCategories', { names: switchedOff.join(', ') })] : []),
    ];
  }

  /** In the first measure by which the part differs from the whole. */
  #amountLeft(tree: Tree): string | undefined {
    const { locale, feedback, showsValues } = this.#deps;
    const { value, number } = locale.formats;
    const measures = {
      filtered: (each: Tree) => (showsValues() && !tree.links ? value(shownAmount(each, HIDDEN_ROOT)) : ''),
      filteredNodes: (each: Tree) => number(each.order.filter((node) => node && each.has(node)).length),
      filteredLinks: (each: Tree) => number(linkCount(each)),
    };
    for (const [message, measure] of Object.entries(measures)) {
      const [part, whole] = [tree, tree.whole].map(measure);
      if (part !== whole) return feedback.text(message as keyof typeof measures, { part, whole });
    }
    return undefined;
  }
}
