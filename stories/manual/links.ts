import { sanitize } from 'storybook/internal/csf';
import { isInManual, titleOf } from './titles.js';

const PAGES = import.meta.glob<string>('../../docs/**/*.md', { query: '?raw', import: 'default', eager: true });

/** Of a file of the repository. Undefined if Storybook does not have it. */
function addressOf(file: string): string | undefined {
  const path = file.replace(/^docs\//, '');
  if (path.startsWith('pictures/')) return `./${path}`;
  const markdown = PAGES[`../../${file}`];
  return markdown && isInManual(path) ? `?path=/docs/${sanitize(titleOf(path, markdown))}--docs` : undefined;
}

/** A page of the manual with links that work in Storybook. One to a file that only the repository has names that file. */
export const pageWithLinks = (path: string): string =>
  PAGES[`../../docs/${path}`].replace(/\[([^\]]+)\]\((?!https?:|#)([^)]+)\)/g, (_, text: string, target: string) => {
    const file = new URL(target, `file:///docs/${path}`).pathname.slice(1);
    const address = addressOf(file);
    return address ? `[${text}](${address})` : `${text} (\`${file}\`)`;
  });
