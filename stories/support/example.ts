import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { argTypesOf, attributeNamesOf } from './arg-types.js';
import { ElementPage } from './element-page.js';
import './live-example.js';
import { portable } from './portable.js';

export type Args = Record<string, string | number | boolean | undefined>;

interface Example {
  description: string;
  /** The element's attributes. The controls change them. */
  args?: Args;
  /** Those to offer controls for, beside the ones in `args`. Each must have an effect on this example. */
  controls?: string[] | 'all';
  before?: string;
  inside?: string;
  after?: string;
  /** A module that runs with the element in `chart`. */
  script?: string;
  /** Shows a log of the element's events. */
  log?: boolean;
}

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

export const attributesOf = (args: Args): [name: string, value: string][] =>
  Object.entries(args).flatMap(([name, value]) =>
    value === undefined || value === false || value === '' ? [] : [[name, value === true ? '' : String(value)]],
  );

export function tagMarkup(tag: string, args: Args, inside = ''): string {
  const list = attributesOf(args).map(([name, value]) => (value ? `${name}="${escape(value)}"` : name));
  const opening = list.join(' ').length > 80 ? `<${tag}\n  ${list.join('\n  ')}\n>` : `<${[tag, ...list].join(' ')}>`;
  return `${opening}${inside && `\n${inside.replace(/^/gm, '  ')}\n`}</${tag}>`;
}

export function docsOf(tag: string): Pick<Meta, 'argTypes' | 'parameters'> {
  const { argTypes, description } = argTypesOf(tag);
  return { argTypes, parameters: { docs: { description: { component: description }, page: ElementPage } } };
}

/** An example is written for these, and falls apart with others. */
const FIXED = ['class', 'src', 'lang', 'sync-group'];

let count = 0;

/** A story that is one piece of HTML. What runs is the text that the source panel shows. */
export function example(
  tag: string,
  { description, args = {}, controls = [], before, inside, after, script, log }: Example,
): StoryObj {
  const id = `example-${++count}`;
  const markup = (values: Args): string =>
    [
      before,
      tagMarkup(tag, { ...(script && { id }), ...values }, inside),
      after,
      script &&
        `<script type="module">\n${`const chart = document.getElementById('${id}');\n${script}`.replace(/^(?=.)/gm, '  ')}\n</script>`,
    ]
      .filter(Boolean)
      .join('\n');
  // A module runs a little later, by which time the visitor may have gone on to another story.
  const whileShown = `$&if (!document.getElementById('${id}')) await new Promise(() => {});`;
  return {
    args,
    render: (values) =>
      html`<live-example
        .markup=${markup(values).replace('<script type="module">', whileShown)}
        .tag=${tag}
        .values=${attributesOf(values)}
        ?log=${log}
      ></live-example>`,
    parameters: {
      controls: {
        include:
          controls === 'all'
            ? attributeNamesOf(tag)
            : [...Object.keys(args), ...controls].filter((name) => !FIXED.includes(name)),
      },
      docs: {
        description: { story: description },
        source: {
          language: 'html',
          transform: (_code: string, story: { args: Args }) => portable(markup(story.args)),
        },
      },
    },
  };
}

export const credit = (text: string): string => `<p class="credit">${text}</p>`;

/** A story with a control for every attribute. */
export const playground = (tag: string): StoryObj =>
  example(tag, {
    description:
      'Every attribute has a control. Point `src` at a file of your own to try those that say how data is read.',
    args: { src: './data/countries.csv' },
    controls: 'all',
    after: GAPMINDER,
  });

export const GAPMINDER = credit('Free data from <a href="https://www.gapminder.org">Gapminder</a>, CC BY 4.0.');
