import type { Preview } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { themes } from 'storybook/theming';
import '../src/index.js';
import '../stories/support/stories.css';

/** A description, with what stands in backticks as code. */
const caption = (text: string): unknown =>
  html`<p class="caption">${text.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part))}</p>`;

const preview: Preview = {
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System', icon: 'mirror' },
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'system' },
  decorators: [
    (story, { globals, viewMode, parameters }) => {
      const description = viewMode === 'story' && parameters.docs?.description?.story;
      return html`<div class="page ${globals.theme} ${viewMode}">
        ${description ? caption(description) : nothing}${story()}
      </div>`;
    },
  ],
  parameters: {
    layout: 'fullscreen',
    options: {
      storySort: {
        order: [
          'Start here',
          'Treemap chart',
          'Radial graph',
          'Space tree',
          'Sunburst chart',
          'Icicle chart',
          'Circle pack chart',
          'Manual',
          [
            'Getting started',
            'Guides',
            [
              'An org chart from a spreadsheet',
              'An org chart from a server',
              'A budget through the years',
              'Comparing two versions',
              'Why is this dependency here?',
              'Your own labels and tooltips',
              'Matching a design system',
              'Sharing a view',
              'Slides and print',
              'Keeping a page light',
            ],
            'Reference',
            ['Contents of the reference', 'treemap-chart', 'radial-graph', 'space-tree'],
          ],
          'Examples of the guides',
          'Periods and comparison',
          'Slots and events',
          'Dashboard',
        ],
      },
    },
    controls: { expanded: true },
    docs: { codePanel: true, theme: matchMedia('(prefers-color-scheme: dark)').matches ? themes.dark : themes.light },
  },
};

export default preview;
