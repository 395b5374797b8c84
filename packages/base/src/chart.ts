import {
  fill,
  nodeOf,
  notAChoice,
  warning,
  type HierarchyNode,
  type Problem,
  type Tree,
} from '@hierarchy-elements/core';
import { Labels } from './content/labels.js';
import { Slots } from './content/slots.js';
import { Tooltip } from './content/tooltip.js';
import { Lazy } from './data/lazy.js';
import { READ_OPTIONS, Source } from './data/source.js';
import type { Diagram } from './diagram.js';
import { CANCELABLE, type EventDetails } from './events.js';
import type { HierarchyElement } from './hierarchy-element.js';
import { Gestures } from './input/gestures.js';
import { Keyboard } from './input/keyboard.js';
import { Pointer } from './input/pointer.js';
import { Looks } from './paint/looks.js';
import { Stage } from './paint/stage.js';
import { Camera } from './state/camera.js';
import { Finder } from './state/finder.js';
import { Hover } from './state/hover.js';
import { Navigation } from './state/navigation.js';
import { SyncGroup } from './state/sync-group.js';

const CHOICES = {
  sort: ['value', 'label', 'input'],
  colorBy: ['branch', 'depth', 'height', 'value'],
  gestures: ['cooperative', 'greedy', 'none'],
};

/** Options that change nothing in the picture. */
const UNSEEN = new Set(['duration', 'gestures', 'syncGroup', 'withoutTooltip', 'renderTooltip']);

type MessageName = Exclude<keyof HierarchyElement['messages'], 'problem'>;

/** One element's controllers, each with one concern, and the few things they all need. None of it is public. */
export class Chart {
  readonly host: HierarchyElement;
  readonly stage: Stage;
  readonly looks: Looks;
  readonly slots: Slots;
  readonly source: Source;
  readonly lazy: Lazy;
  readonly navigation: Navigation;
  readonly camera: Camera;
  readonly hover: Hover;
  readonly finder: Finder;
  readonly group: SyncGroup;
  readonly labels: Labels;
  readonly tooltip: Tooltip;
  readonly gestures: Gestures;
  readonly pointer: Pointer;
  readonly keyboard: Keyboard;
  diagram!: Diagram;
  /** What a screen reader was last told. */
  announcement = '';
  /** Problems that are not the data's own, by what raised them. Each lasts until that goes well again. */
  readonly #reports = new Map<string, Problem>();
  readonly #parts = new Map<string, Element | null>();
  #syncing = false;

  constructor(host: HierarchyElement) {
    this.host = host;
    this.stage = new Stage(this);
    this.looks = new Looks(this);
    this.slots = new Slots(this);
    this.source = new Source(this);
    this.lazy = new Lazy(this);
    this.navigation = new Navigation(this);
    this.camera = new Camera(this);
    this.hover = new Hover(this);
    this.finder = new Finder(this);
    this.group = new SyncGroup(this);
    this.labels = new Labels(this);
    this.tooltip = new Tooltip(this);
    this.gestures = new Gestures(this);
    this.pointer = new Pointer(this);
    this.keyboard = new Keyboard(this);
  }

  /** The model, if it has any nodes. */
  get tree(): Tree | null {
    const { tree } = this.source;
    return tree && !tree.isEmpty ? tree : null;
  }

  /** Brings the model and the current node up to date with what has been set, and returns the model. */
  sync(): Tree | null {
    if (!this.#syncing) {
      this.#syncing = true;
      try {
        // Lit holds back properties that were set before the element was defined until its first update.
        if (!this.host.hasUpdated) this.host.flushUpdate();
        this.slots.flush();
        this.source.sync();
        this.navigation.sync();
      } finally {
        this.#syncing = false;
      }
    }
    return this.tree;
  }

  /** An element of the shadow root. */
  part<Part extends HTMLElement = HTMLElement>(className: string): Part | null {
    let part = this.#parts.get(className);
    if (!part?.isConnected) this.#parts.set(className, (part = this.host.renderRoot?.querySelector(`.${className}`)));
    return (part ?? null) as Part | null;
  }

  node(node: number): HierarchyNode {
    return nodeOf(this.source.tree!, node);
  }

  nameOf(node: number): string {
    return node ? this.source.tree!.label(node) : this.say('all');
  }

  /** The host's options with the given names. Those that are not set are left out, so that defaults apply. */
  options<Host extends object, Name extends keyof Host>(host: Host, names: readonly Name[]): Partial<Pick<Host, Name>> {
    return Object.fromEntries(
      names.map((name) => [name, host[name]]).filter(([, value]) => value != null && value !== ''),
    );
  }

  /** Returns false if a listener called `preventDefault()`. */
  emit<Type extends keyof EventDetails>(type: Type, detail: EventDetails[Type]): boolean {
    return this.host.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: CANCELABLE.has(type) }),
    );
  }

  say(name: MessageName, values: Record<string, string | number> = {}): string {
    return fill(this.host.messages[name], values);
  }

  announce(text: string): void {
    // A live region speaks only when its text changes.
    this.announcement = text === this.announcement ? `${text}\u00a0` : text;
    this.host.requestUpdate();
  }

  report(cause: string, problem?: Problem): void {
    if (problem) this.#reports.set(cause, problem);
    else if (!this.#reports.delete(cause)) return;
    this.host.requestUpdate();
  }

  get problems(): Problem[] {
    const invalid = Object.entries({ ...CHOICES, ...this.diagram.choices }).flatMap(([name, choices]): Problem[] => {
      const value: unknown = Reflect.get(this.host, name);
      if (!value || typeof value !== 'string' || choices.includes(value)) return [];
      const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
      return [warning('invalid-option', notAChoice(attribute, value, choices))];
    });
    return [
      ...this.source.problems,
      ...this.lazy.problems,
      ...this.#reports.values(),
      ...this.looks.problems,
      ...invalid,
    ];
  }

  optionChanged(name: string, old: unknown): void {
    if ((READ_OPTIONS as readonly string[]).includes(name)) this.source.optionChanged(name, old);
    if (name === 'nodeSrc' || name === 'hasChildrenField') this.lazy.reset();
    if (name === 'syncGroup') this.group.rejoin();
    if (name === 'query') this.group.shareQuery();
    this.diagram?.optionChanged?.(name);
    if (UNSEEN.has(name)) this.stage.repaintOverlay();
    else this.stage.relayout(name !== 'query');
  }

  /** The model was replaced. */
  treeChanged(previous: Tree | null): void {
    this.report('edit');
    this.lazy.reset();
    this.hover.treeChanged(previous);
    this.keyboard.treeChanged(previous);
    this.diagram.treeChanged?.(previous);
    this.navigation.treeChanged(previous);
    this.stage.relayout();
  }

  /** The model was changed in place. */
  treeEdited(): void {
    const { tree } = this.source;
    this.source.edited = true;
    this.hover.treeChanged(tree);
    this.keyboard.treeChanged(tree);
    this.navigation.treeChanged(tree);
    this.stage.relayout();
  }
}
