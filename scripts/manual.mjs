import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isInManual, titleOf } from '../stories/manual/titles.js';
import { ROOT, textOf } from './bundle.mjs';

/** Every page of the docs, by its path in that folder. */
export const DOCS = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.md'))
  .sort();

/** The file that shows each page of the manual in Storybook, with the text that it should have. */
export const storybookPages = () =>
  Object.fromEntries(
    DOCS.filter(isInManual).map((path) => [
      `stories/manual/${path.replace('/', '-').toLowerCase()}x`,
      `{/* \`pnpm generate\` writes this file. */}

import { Markdown, Meta } from '@storybook/addon-docs/blocks';
import { pageWithLinks } from './links.ts';

<Meta title="${titleOf(path, textOf(`docs/${path}`))}" />

<Markdown>{pageWithLinks('${path}')}</Markdown>
`,
    ]),
  );
