const PAGES: Record<string, string> = {
  'getting-started': 'manual-getting-started',
  recipes: 'manual-recipes',
  frameworks: 'manual-frameworks',
  command: 'manual-the-command',
  'all-elements': 'manual-all-elements',
  data: 'manual-data',
  change: 'manual-rows-periods-and-comparison',
  export: 'manual-slides-and-paper',
  styling: 'manual-styling-and-slots',
  accessibility: 'manual-accessibility',
};

function addressOf(target: string): string | undefined {
  if (target.startsWith('pictures/')) return `./${target}`;
  const page = /^([\w-]+)\.md/.exec(target)?.[1] ?? '';
  const id = PAGES[page] ?? (/-(?:chart|graph|tree)$/.test(page) ? page : undefined);
  return id && `?path=/docs/${id}--docs`;
}

/** A page of the manual with links that work in Storybook. One to a file that only the repository has names that file. */
export const withLinks = (markdown: string): string =>
  markdown.replace(/\[([^\]]+)\]\((?!https?:|#)([^)]+)\)/g, (_, text: string, target: string) => {
    const address = addressOf(target);
    return address ? `[${text}](${address})` : `${text} (\`${`docs/${target}`.replace(/^docs\/\.\.\/|#.*/g, '')}\`)`;
  });
