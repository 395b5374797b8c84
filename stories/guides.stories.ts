import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import './support/live-example.js';
import { portable } from './support/portable.js';

export default {
  title: 'Examples of the guides',
  id: 'guides',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const GUIDES = import.meta.glob<string>('../docs/guides/*.md', { query: '?raw', import: 'default', eager: true });

/** The first example of a guide, on the samples of this site. */
function firstExample(name: string): StoryObj {
  const text = GUIDES[`../docs/guides/${name}.md`];
  const [, title, picture] = /^# (.*)\s+!\[(.*?)\]/.exec(text)!;
  const markup = /^```html\n<script.*\n([^]*?)^```/m.exec(text)![1].replace(/(src=")(?=[\w-]+\.\w+")/g, '$1./data/');
  const [, tag] = /<(\w+-\w+)/.exec(markup)!;
  // A module runs a little later, by which time the visitor may have gone on to another story.
  const whileShown = `$&if (!document.querySelector('.${name} ${tag}')) await new Promise(() => {});`;
  return {
    render: () =>
      html`<live-example
        class=${name}
        .markup=${markup.replace('<script type="module">', whileShown)}
        .tag=${tag}
      ></live-example>`,
    parameters: {
      docs: {
        description: { story: `${picture}. The manual explains it under "${title}".` },
        source: { language: 'html', transform: () => portable(markup) },
      },
    },
  };
}

export const OrgChart = firstExample('org-chart');
export const OrgChartFromAServer = firstExample('org-chart-from-a-server');
export const BudgetThroughTheYears = firstExample('budget-through-the-years');
export const ComparingVersions = firstExample('comparing-versions');
export const Dependencies = firstExample('dependencies');
export const LabelsAndTooltips = firstExample('labels-and-tooltips');
export const DesignSystem = firstExample('design-system');
export const SharingAView = firstExample('sharing-a-view');
export const SlidesAndPrint = firstExample('slides-and-print');
export const LightPage = firstExample('light-page');
