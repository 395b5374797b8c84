import type { Field } from '../data/options.js';
import { hasSharedNodes } from '../model/parents.js';
import type { Tree } from '../model/tree.js';
import { LayeredLayout } from './layered/layered-layout.js';
import type { Layout, LayoutState } from './layout.js';
import { linksInField } from './named-nodes.js';
import type { TidyLayoutOptions } from './tidy/card-fitter.js';
import { TidyLayout } from './tidy/tidy-layout.js';

export interface LayoutOptions extends TidyLayoutOptions {
  partnerField?: Field;
}

/** It goes by all of the data, so that no click or filter turns one kind of layout into the other. */
export function layOut(tree: Tree, options: LayoutOptions, state: LayoutState): Layout {
  const hasPartners = linksInField(tree.whole, options.partnerField).links.length > 0;
  return hasPartners || hasSharedNodes(tree)
    ? new LayeredLayout(tree, options, state, linksInField(tree, options.partnerField).links)
    : new TidyLayout(tree, options, state);
}
