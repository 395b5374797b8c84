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
          'Manual',
          [
            'Getting started',
            'Recipes',
            'Frameworks',
            'The command',
            'All elements',
            'Data',
            'Rows, periods and comparison',
            'Slides and paper',
            'Styling and slots',
          ],
          'Treemap chart',
          'Radial graph',
          'Space tree',
          'Sunburst chart',
          'Icicle chart',
          'Circle pack chart',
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
