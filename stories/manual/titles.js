/** Whether a page of the docs, such as `guides/org-chart.md`, is in Storybook. The others are for contributors. */
export const isInManual = (path) => !['architecture.md', 'testing.md'].includes(path);

/** Its title in Storybook's sidebar. */
export function titleOf(path, markdown) {
  const folder = path.includes('/') ? path[0].toUpperCase() + path.slice(1, path.indexOf('/')) : [];
  return ['Manual', folder, /^# (.*)/.exec(markdown)[1].replace(/[`<>]/g, '')].flat().join('/');
}
