import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Reads apt's package records. Of alternatives the first that exists counts, and a virtual package stands for its first provider. */
export function parsePackages(text) {
  const packages = new Map();
  const providers = new Map();
  const namesIn = (list = '', separator) =>
    list
      .split(separator)
      .map((entry) => /[a-z0-9][a-z0-9+.-]*/.exec(entry)?.[0])
      .filter(Boolean);
  for (const record of text.split('\n\n')) {
    const fields = Object.fromEntries(
      Array.from(record.matchAll(/^([\w-]+): (.*)$/gm), ([, key, value]) => [key, value]),
    );
    const name = fields.Package;
    if (!name || packages.has(name)) continue;
    const needs = [fields['Pre-Depends'], fields.Depends].join().split(',');
    packages.set(name, {
      version: fields.Version,
      section: fields.Section,
      size: Number(fields['Installed-Size'] ?? 0),
      summary: fields.Description ?? fields['Description-en'],
      needs,
    });
    for (const virtual of namesIn(fields.Provides, ',')) if (!providers.has(virtual)) providers.set(virtual, name);
  }
  for (const [name, entry] of packages) {
    const chosen = entry.needs.map((choice) =>
      namesIn(choice, '|')
        .map((other) => (packages.has(other) ? other : providers.get(other)))
        .find(Boolean),
    );
    entry.needs = [...new Set(chosen)].filter((other) => other && other !== name);
  }
  return packages;
}

/** This machine's packages; none if it has no apt or no package lists. The command is fixed, and no shell runs it. */
export async function readApt() {
  try {
    const { stdout } = await promisify(execFile)('apt-cache', ['dumpavail'], {
      maxBuffer: 2 ** 29,
      env: { ...process.env, LC_ALL: 'C' },
    });
    return parsePackages(stdout);
  } catch {
    return new Map();
  }
}
