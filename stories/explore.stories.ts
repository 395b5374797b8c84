import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import './explore/data-explorer.js';

export default {
  title: 'Explore your data',
  parameters: { controls: { disable: true } },
} satisfies Meta;

export const ExploreYourData: StoryObj = {
  name: 'Explore your data',
  render: () => html`<data-explorer></data-explorer>`,
};
