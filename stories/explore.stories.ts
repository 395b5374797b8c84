import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import './explore/data-explorer.js';
import './explore/front-page.css';

export default {
  title: 'Start here',
  id: 'explore-your-data',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const GALLERY = {
  'treemap-chart': 'Sizes, as nested tiles',
  'radial-graph': 'A network, in rings round one node',
  'space-tree': 'Org charts and families, with an editor',
  'sunburst-chart': 'Shares, level by level',
  'icicle-chart': 'Shares as bars, and flame graphs',
  'circlepack-chart': 'Groups, as circles in circles',
};

const link = (id: string, content: unknown): unknown =>
  html`<a href="./?path=/docs/${id}--docs" target="_top">${content}</a>`;

const card = ([tag, purpose]: [string, string]): unknown =>
  link(tag, html`<img src="./pictures/${tag}.png" alt="" /><code>&lt;${tag}&gt;</code> ${purpose}`);

export const ExploreYourData: StoryObj = {
  name: 'Start here',
  render: () =>
    html`<div class="front">
      <div>
        <h1>hierarchy-elements</h1>
        <p>
          Six charts of hierarchies as HTML tags, for any page and for
          ${link('manual-reference-frameworks', 'React, Vue and Angular')}.
          <a href="#install" target="_self">Install it</a>, or try a file of your own first.
        </p>
      </div>
      <data-explorer></data-explorer>
      <h2 id="install">Install</h2>
      <div class="ways">
        <div>
          <p>Save <a href="./hierarchy-elements.min.js" download>the script</a> beside your page:</p>
          <pre>
${'<script src="hierarchy-elements.min.js"></script>\n<treemap-chart src="your-file.csv"></treemap-chart>'}</pre>
        </div>
        <div>
          <p>Or, with a bundler:</p>
          <pre>${"npm install <git URL or tarball of hierarchy-elements>\nimport 'hierarchy-elements';"}</pre>
        </div>
      </div>
      <p>
        Then read ${link('manual-getting-started', 'Getting started')}, follow a
        ${link('manual-guides-an-org-chart-from-a-spreadsheet', 'guide')}, or make a page with
        ${link('manual-reference-the-command', 'the command')}.
      </p>
      <h2>The charts</h2>
      <div class="gallery">${Object.entries(GALLERY).map(card)}</div>
    </div>`,
};
