import { accessibility } from './conformance/accessibility.js';
import { comparison } from './conformance/comparison.js';
import { content } from './conformance/content.js';
import { dashboard } from './conformance/dashboard.js';
import { editedData } from './conformance/edited-data.js';
import { figures } from './conformance/figures.js';
import { finding } from './conformance/finding.js';
import { firstPicture } from './conformance/first-picture.js';
import { gestures } from './conformance/gestures.js';
import { groups } from './conformance/groups.js';
import { hostPage } from './conformance/host-page.js';
import { labelsAndColors } from './conformance/labels-and-colors.js';
import { lazyLoading } from './conformance/lazy-loading.js';
import { manyCharts } from './conformance/many-charts.js';
import { otherWindows } from './conformance/other-windows.js';
import { paging } from './conformance/paging.js';
import { pointer } from './conformance/pointer.js';
import { printing } from './conformance/printing.js';
import { randomActions } from './conformance/random-actions.js';
import { reading } from './conformance/reading.js';
import { rowsAndPeriods } from './conformance/rows-and-periods.js';
import { severalAtOnce } from './conformance/several-at-once.js';
import { designSystem } from './conformance/design-system.js';
import { foreignPages } from './conformance/foreign-pages.js';
import { savedState } from './conformance/saved-state.js';
import { slides } from './conformance/slides.js';
import { sources } from './conformance/sources.js';
import { styling } from './conformance/styling.js';
import { surroundings } from './conformance/surroundings.js';
import { updates } from './conformance/updates.js';
import { inChromium, isChromium, mount, outsideWebKit } from './harness.js';

/** It stands for all elements where they run the same code. */
const LEAD = 'treemap-chart';

/** Input, text, CSS and canvases: what an engine does here can show in one element and not in another. */
const BY_ENGINE = [
  pointer,
  gestures,
  content,
  styling,
  labelsAndColors,
  accessibility,
  hostPage,
  otherWindows,
  printing,
  slides,
  savedState,
  designSystem,
  foreignPages,
  reading,
  surroundings,
];
/** State and data. Other engines than Chromium run these for the lead alone. */
const BY_LOGIC = [
  sources,
  updates,
  editedData,
  figures,
  rowsAndPeriods,
  comparison,
  lazyLoading,
  paging,
  severalAtOnce,
  finding,
  dashboard,
  groups,
  manyCharts,
  firstPicture,
  randomActions,
];

/**
 * What every element must do. `showsAll` holds the properties that make it draw the whole of a small tree. A suite
 * declares a test with `once` in place of `it` if nothing in it depends on the element.
 */
export function conformance(tag, showsAll = {}) {
  const isLead = tag === LEAD;
  const forLead =
    (declare) =>
    (...test) =>
      isLead && declare(...test);
  const once = Object.assign(forLead(it), { inChromium: forLead(inChromium), outsideWebKit: forLead(outsideWebKit) });
  const subject = { tag, once, open: (options) => mount(tag, { ...showsAll, ...options }) };
  for (const suite of isChromium || isLead ? [...BY_LOGIC, ...BY_ENGINE] : BY_ENGINE)
    describe(`<${tag}> ${suite.name}`, () => suite(subject));
}
