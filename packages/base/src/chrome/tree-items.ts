import { HIDDEN_ROOT, NO_NODE, type ItemTree } from '@hierarchy-elements/core';
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Chart } from '../chart.js';
import { givenNameOf, labellersOf } from '../host/host.js';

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
function neighbourhood({ model, focus }: Chart, itemTree: ItemTree, focused: number): Item[] {
  const familyOf = (node: number): readonly number[] =>
    itemTree.parentOf(node) === NO_NODE ? [node] : itemTree.childrenOf(itemTree.parentOf(node));
  const ancestors: number[] = [];
  for (let node = itemTree.parentOf(focused); node > HIDDEN_ROOT; node = itemTree.parentOf(node)) ancestors.push(node);
  // The view may start further down, but levels count from the root of the data.
  const level =
    ancestors.length +
    1 +
    (itemTree.hidesClosed || !itemTree.top ? 0 : model.tree!.path(itemTree.top).filter(Boolean).length - 1);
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
  const family = familyOf(focused);
  const index = Math.max(0, family.indexOf(focused));
  list(family, Math.max(0, index - NEAR), index + 1, level);
  if (itemTree.isOpen(focused) && (focus.wasUsed || model.tree!.childCount(focused) < HUGE_FAMILY))
    list(itemTree.childrenOf(focused), 0, NEAR, level + 1);
  list(family, index + 1, index + 1 + NEAR, level);
  return items;
}

/** The one tab stop of the marks. It holds real tree items, but only those near the focus, however large the data. */
export function renderMarks(chart: Chart): TemplateResult {
  const { host, feedback, model, navigation, filtered, selected, focus, lazy, describer, planner, diagram, source } =
    chart;
  const tree = filtered.isEmpty ? null : filtered.tree;
  // A far-off chart is a tab stop before its turn has come.
  const isTree = !!tree || (!model.tree && source.isUnread);
  const labellers = labellersOf(host);
  const itemTree = planner.lastPlan?.items;
  const isReady =
    tree && itemTree && (focus.wasUsed || itemTree.top !== HIDDEN_ROOT || tree.childCount(HIDDEN_ROOT) < HUGE_FAMILY);
  // Between a change and its layout the items stay, so that a screen reader does not lose its place.
  const isWaiting = tree && !itemTree;
  const focused = isReady ? focus.nodeIn(itemTree) : NO_NODE;
  const items = isReady ? neighbourhood(chart, itemTree, focused) : [];
  // Each node needs an element of its own, or a screen reader would hear no move. repeat() leaves a comment behind per item.
  const renderItem = ({ node, level, position, siblings }: Item): TemplateResult => {
    const isOpen = itemTree!.isOpen(node);
    const isBranch =
      isOpen || (!tree!.graph && tree!.firstChild[node] > 0) || !!itemTree!.leadsOn?.(node) || lazy.hasUnloaded(node);
    const relations = (node === focused && focus.wasUsed && diagram.relations?.(node)) || [];
    const { name, subtitle, figures, color, notes } = describer.describe(node);
    return html`<div
      role="treeitem"
      id="item-${node}"
      data-node=${node}
      aria-level=${level}
      aria-posinset=${position}
      aria-setsize=${siblings}
      aria-expanded=${isBranch ? isOpen : nothing}
      aria-selected=${selected.mayChange ? !!chart.features.first('selection')?.nodes.has(node) : node === navigation.node}
      aria-current=${selected.mayChange && node === navigation.node ? 'location' : nothing}
      aria-busy=${lazy.pending.has(node) || nothing}
    >
      ${[name, subtitle, ...figures, color, ...notes, ...relations].filter(Boolean).join(', ')}
    </div>`;
  };
  return html`<div
    class="marks"
    role=${isTree ? 'tree' : nothing}
    tabindex=${isTree ? 0 : nothing}
    aria-busy=${(isTree && !tree) || nothing}
    aria-label=${isTree ? (givenNameOf(host) ?? feedback.text('chart')) : nothing}
    .ariaLabelledByElements=${labellers.length ? labellers : null}
    aria-multiselectable=${(tree && host.selection === 'multiple') || nothing}
    aria-activedescendant=${isWaiting ? noChange : items.length ? `item-${focused}` : nothing}
  >
    ${isWaiting ? noChange : items.map((item) => keyed(item.node, renderItem(item)))}
  </div>`;
}
