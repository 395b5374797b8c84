import { accessibility } from './conformance/accessibility.js';
import { content } from './conformance/content.js';
import { dashboard } from './conformance/dashboard.js';
import { finding } from './conformance/finding.js';
import { hostPage } from './conformance/host-page.js';
import { lazyLoading } from './conformance/lazy-loading.js';
import { pointer } from './conformance/pointer.js';
import { sources } from './conformance/sources.js';
import { styling } from './conformance/styling.js';
import { surroundings } from './conformance/surroundings.js';
import { updates } from './conformance/updates.js';
import { mount } from './harness.js';

/** What every element must do. `showsAll` holds the properties that make it draw the whole of a small tree. */
export function conformance(tag, showsAll = {}) {
  const subject = { tag, open: (options) => mount(tag, { ...showsAll, ...options }) };
  for (const suite of [
    sources,
    updates,
    pointer,
    content,
    styling,
    lazyLoading,
    finding,
    dashboard,
    accessibility,
    hostPage,
    surroundings,
  ]) {
    describe(`<${tag}> ${suite.name}`, () => suite(subject));
  }
}
