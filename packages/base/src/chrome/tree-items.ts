import type { Outline } from '@hierarchy-elements/core';
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Chart } from '../chart.js';
import { figuresOf } from '../content/describe.js';

/** How many siblings on either side, children and ancestors of the focus a screen reader gets. */
const NEAR = 12;
/** Until somebody uses the keyboard, a family this large is not worth sorting. */
const HUGE_FAMILY = 5000;

interface Item {
  node: number;
  level: number;
  position: number;
  siblings: number;
}

/** The focus with its ancestors, siblings and children, in the order of an indented list. */
function neighbourhood(chart: Chart, outline: Outline, focus: number): Item[] {
  const familyOf = (node: number): readonly number[] =>
    outline.parentOf(node) < 0 ? [node] : outline.childrenOf(outline.parentOf(node));
  const ancestors: number[] = [];
  for (let node = outline.parentOf(focus); node > 0; node = outline.parentOf(node)) ancestors.push(node);
  // The view may start further down, but levels count from the root of the data.
  const level =
    ancestors.length +
    1 +
    (outline.hidesClosed || !outline.top ? 0 : chart.tree!.path(outline.top).filter(Boolean).length - 1);
  const items = ancestors
    .slice(0, NEAR)
    .map((node, up): Item => {
      const family = familyOf(node);
      return { node, level: level - up - 1, position: family.indexOf(node) + 1, siblings: family.length };
    })
    .reverse();
  const list = (family: readonly number[], start: number, end: number, depth: number): void =>
    family
      .slice(start, end)
      .forEach((node, i) => items.push({ node, level: depth, position: start + i + 1, siblings: family.length }));
  const family = familyOf(focus);
  const index = Math.max(0, family.indexOf(focus));
  list(family, Math.max(0, index - NEAR), index + 1, level);
  if (outline.isOpen(focus) && (chart.keyboard.wasUsed || chart.tree!.childCount(focus) < HUGE_FAMILY))
    list(outline.childrenOf(focus), 0, NEAR, level + 1);
  list(family, index + 1, index + 1 + NEAR, level);
  return items;
}

/** The one tab stop of the marks. It holds real tree items, but only those near the focus, however large the data. */
export function renderMarks(chart: Chart): TemplateResult {
  const { keyboard, tree, lazy, host, navigation } = chart;
  const outline = chart.stage.lastPlan?.outline;
  const isReady = tree && outline && (keyboard.wasUsed || outline.top > 0 || tree.childCount(0) < HUGE_FAMILY);
  // Between a change and its layout the items stay, so that a screen reader does not lose its place.
  const isWaiting = tree && !outline;
  const focus = isReady ? keyboard.focusIn(outline) : -1;
  const items = isReady ? neighbourhood(chart, outline, focus) : [];
  // Each node needs an element of its own, or a screen reader would hear no move. repeat() leaves a comment behind per item.
  const renderItem = ({ node, level, position, siblings }: Item): TemplateResult => {
    const isOpen = outline!.isOpen(node);
    const isBranch = isOpen || (!tree!.links && tree!.firstChild[node] > 0) || lazy.hasUnloaded(node);
    return html`<div
      role="treeitem"
      id="item-${node}"
      data-node=${node}
      aria-level=${level}
      aria-posinset=${position}
      aria-setsize=${siblings}
      aria-expanded=${isBranch ? isOpen : nothing}
      aria-selected=${node === navigation.node}
      aria-busy=${lazy.pending.has(node) || nothing}
    >
      ${[chart.nameOf(node), ...figuresOf(chart, node)].join(', ')}
    </div>`;
  };
  return html`<div
    class="marks"
    role=${tree ? 'tree' : nothing}
    tabindex=${tree ? 0 : nothing}
    aria-label=${tree ? (host.ariaLabel ?? chart.say('chart')) : nothing}
    aria-activedescendant=${isWaiting ? noChange : items.length ? `item-${focus}` : nothing}
    @keydown=${keyboard.keydown}
    @focus=${keyboard.focused}
    @blur=${keyboard.hideRing}
  >
    ${isWaiting ? noChange : items.map((item) => keyed(item.node, renderItem(item)))}
  </div>`;
}
