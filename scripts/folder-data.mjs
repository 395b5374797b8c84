#!/usr/bin/env node
// Turns a folder into rows of path and size: node scripts/folder-data.mjs ~/Pictures > pictures.csv
import { lstatSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Every file below a folder. Links are not followed, so nothing counts twice. */
export function* filesIn(folder, path = basename(resolve(folder))) {
  let entries = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    console.error(`Left out ${folder}: ${error.code}`);
  }
  for (const entry of entries) {
    if (entry.isDirectory()) yield* filesIn(join(folder, entry.name), `${path}/${entry.name}`);
    else if (entry.isFile()) yield { path: `${path}/${entry.name}`, size: lstatSync(join(folder, entry.name)).size };
  }
}

export const toCsv = (files) =>
  `path,size\n${Array.from(files, ({ path, size }) => `"${path.replaceAll('"', '""')}",${size}\n`).join('')}`;

if (resolve(process.argv[1]) === fileURLToPath(import.meta.url))
  process.stdout.write(toCsv(filesIn(process.argv[2] ?? '.')));
