import type { Chart } from '@hierarchy-elements/base';
import { isUndirected } from '@hierarchy-elements/core/graph/direction';
import { routesFrom, type Step } from '@hierarchy-elements/core/graph/routes';

/** Of a longer route, so many steps are named at either end. */
const ENDS = 6;

/** The first of the shortest routes from the centre to a node, such as "shop → test → parser". Undefined for the centre. */
export function describeRoute(chart: Chart, node: number): string | undefined {
  const { filtered, navigation, model, feedback, locale, style, diagram } = chart;
  const tree = filtered.tree!;
  const options = diagram.graphOptions!;
  if (node === navigation.node || !tree.graph || !tree.has(node)) return undefined;
  const routes = routesFrom(tree, navigation.node, options);
  const steps = routes.to([node], 'first').steps.reverse();
  if (!steps.length) return feedback.text('noRoute', { label: model.nameOf(navigation.node) });
  // A name that runs the other way than the page must not turn the arrows round.
  const nameOf = (each: number): string =>
    model.nameOf(each).replace(/^.*[\p{sc=Hebrew}\p{sc=Arabic}].*$/su, '\u2068$&\u2069');
  const wordsOf = ({ to, isReversed }: Step): string =>
    `${isUndirected(tree, options) ? '–' : isReversed === style.isRtl ? '→' : '←'} ${nameOf(to)}`;
  const words =
    steps.length > 2 * ENDS + 1
      ? [...steps.slice(0, ENDS).map(wordsOf), '…', ...steps.slice(-ENDS).map(wordsOf)]
      : steps.map(wordsOf);
  const first = (style.isRtl ? '\u200f' : '') + [nameOf(navigation.node), ...words].join(style.isRtl ? '\u200f ' : ' ');
  const count = routes.countTo(node);
  const route =
    count > 1
      ? feedback.text('routes', {
          route: first,
          count: count < 1e6 ? locale.formats.number(count) : `${locale.formats.number(1e6)}+`,
        })
      : first;
  return routes.isChain(node) ? route : feedback.text('noChain', { route });
}
