import type { Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../src/index.js';
import '../stories/support/stories.css';

const preview: Preview = {
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light' },
  decorators: [(story, { globals, viewMode }) => html`<div class="page ${globals.theme} ${viewMode}">${story()}</div>`],
  parameters: {
    layout: 'fullscreen',
    options: {
      storySort: {
        order: [
          'Explore your data',
          'Treemap chart',
          'Sunburst chart',
          'Icicle chart',
          'Circle pack chart',
          'Radial graph',
          'Space tree',
          'Dashboard',
        ],
      },
    },
    docs: { codePanel: true },
  },
};

export default preview;
