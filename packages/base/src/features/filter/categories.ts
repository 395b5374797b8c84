import { dispatch, hiddenCategoriesOf, type Host } from '../../index.js';

/** Switches a category of the legend off or on, unless a listener stops it. */
export function toggleCategory(host: Host, category: string): void {
  const hidden = !hiddenCategoriesOf(host).includes(category);
  if (!dispatch(host, 'legend-toggle', { category, hidden })) return;
  const others = hiddenCategoriesOf(host).filter((each) => each !== category);
  host.hiddenCategories = hidden ? [...others, category] : others;
}
