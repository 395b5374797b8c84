import { CLASS_NAMES, pascal } from './elements.mjs';
import { elementsOf } from './manifest.mjs';

const HEAD = `// Generated from custom-elements.json.
import type { HierarchyEventMap, ${CLASS_NAMES.join(', ')} } from './src/classes.js';
`;

const line = (name, type, description) => `  /** ${description.replaceAll('*/', '* /')} */\n  '${name}'?: ${type};`;

/** An interface for each element, with its properties, its attributes and a handler for each event. */
function interfaces(manifest, handlerName, { attributesAreText } = {}) {
  return elementsOf(manifest)
    .map(({ name, members, attributes, events }) => {
      const typeOf = (field, text) =>
        ['messages', 'view'].includes(field)
          ? `Partial<${name}['${field}']>`
          : `${name}['${field}']${/\bnumber\b/.test(text) ? ' | `${number}`' : ''}`;
      const lines = [
        ...members
          .filter(({ kind, readonly }) => kind === 'field' && !readonly)
          .map((field) => line(field.name, typeOf(field.name, field.type.text), field.description)),
        ...attributes
          .filter((each) => each.name !== each.fieldName)
          .map(({ name, fieldName, type, description }) =>
            attributesAreText
              ? line(
                  name,
                  type.text === 'boolean'
                    ? "'' | true"
                    : `(${typeOf(fieldName, type.text)}) & (string | number) | undefined${type.text.includes('[]') ? ' | string' : ''}`,
                  `${description} To bind it, write \`:${fieldName}\`.`,
                )
              : line(name, typeOf(fieldName, type.text), description),
          ),
        ...events.map((event) =>
          line(handlerName(event.name), `(event: ${event.type.text}) => void`, event.description),
        ),
      ];
      return `interface ${name}Props {\n${lines.join('\n')}\n}\n`;
    })
    .join('\n');
}

const tags = (manifest, typeOf) =>
  elementsOf(manifest)
    .map(({ name, tagName }) => `    '${tagName}': ${typeOf(name)};`)
    .join('\n');

/** The bare tags in React 19's JSX. */
export const jsxTypings = (manifest) => `${HEAD}import type { DetailedHTMLProps, HTMLAttributes } from 'react';

${interfaces(manifest, (name) => `on${name}`)}
declare module 'react' {
  namespace JSX {
  interface IntrinsicElements {
${tags(manifest, (name) => `DetailedHTMLProps<HTMLAttributes<${name}>, ${name}> & ${name}Props`)}
  }
  }
}
`;

export const vueTypings = (manifest) => `${HEAD}import type { HTMLAttributes, PublicProps } from 'vue';

${interfaces(manifest, (name) => `on${pascal(name)}`, { attributesAreText: true })}
declare module 'vue' {
  interface GlobalComponents {
${tags(manifest, (name) => `new () => ${name} & { $props: Omit<HTMLAttributes, keyof ${name}Props> & ${name}Props & PublicProps }`)}
  }
}
`;
