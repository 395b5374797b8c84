import { existsSync, readdirSync, readFileSync } from 'node:fs';

const PACKAGES = new URL('../packages/', import.meta.url);

/** An element's package is named for its tag, and declares it with `@tag` in `src/<tag>.ts`. */
function isElement(name) {
  const file = new URL(`${name}/src/${name}.ts`, PACKAGES);
  return existsSync(file) && readFileSync(file, 'utf8').includes(`@tag ${name}\n`);
}

export const pascal = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

export const TAGS = readdirSync(PACKAGES).filter(isElement).sort();
export const CLASS_NAMES = TAGS.map(pascal);
