import { cached } from '../../../cached.js';
import type { Datum, ReadOptions } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import { isDatum } from '../../../data/schema.js';
import type { LinkKind } from '../../../graph/link-kinds.js';
import { escapeStep } from '../../../model/ids.js';
import { checkNodes } from '../../../read/limits.js';
import { copyTree, isListOfObjects, type Converter } from './converter.js';

/** A package at one of its places. */
interface Installed {
  fields: Datum;
  needs(): Need[];
}

type Need = [place: Installed, kind: LinkKind];

const KINDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

/** Of the lists that name one package, npm goes by the first in this order. */
const KIND_OF_LIST = Object.entries({
  devDependencies: 'dev',
  optionalDependencies: 'optional',
  dependencies: 'prod',
  peerDependencies: 'peer',
} as const);

const kindIn = (entry: Datum, name: string): LinkKind =>
  KIND_OF_LIST.find(([list]) => isDatum(entry[list]) && Object.hasOwn(entry[list], name))?.[1] ?? 'prod';

const placesNeeded = (place: Installed): Installed[] => place.needs().map(([needed]) => needed);

const entriesOf = (value: unknown): [string, unknown][] => (isDatum(value) ? Object.entries(value) : []);
const withoutKinds = (fields: Datum): Datum =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !KINDS.includes(name)));

/**
 * A node for each name and version, with the id that a tree gives its shallowest place. Tools list what a package needs
 * at only one of its places, so all are visited, but a place that `needs` gives again only once.
 */
function packageGraph(roots: Installed[], options: ReadOptions): Records {
  const nodes = new Map<string, Datum>();
  const links = new Map<string, Datum>();
  const queue: [place: Installed, path?: string, from?: Datum, kind?: LinkKind][] = roots.map((place) => [place]);
  const seen = new Set<Installed>();
  const ids = new Set<string>();
  for (const [place, above, from, kind] of queue) {
    const { name, version } = place.fields;
    const path = (above === undefined ? '' : `${above}/`) + escapeStep(String(name));
    const key = `${name}@${version}`;
    if (!nodes.has(key)) {
      const id = path && !ids.has(path) ? path : key;
      ids.add(id);
      nodes.set(key, { ...place.fields, id });
    }
    const node = nodes.get(key)!;
    if (from) links.set(`${from.id}\n${node.id}`, { source: from.id, target: node.id, kind });
    if (seen.has(place)) continue;
    seen.add(place);
    for (const [needed, how] of place.needs()) queue.push([needed, path, node, how]);
    checkNodes(queue.length, options);
  }
  return { format: 'npm', value: { directed: true, nodes: [...nodes.values()], links: [...links.values()] } };
}

/** `npm ls` lists an optional package that is not installed as an empty object. */
const isListed = (entry: unknown): boolean => isDatum(entry) && Object.keys(entry).length > 0;

/** `projects` are those of a workspace by their folders. pnpm lists one that another needs only as a link to its folder. */
function listedPlace(name: string, content: unknown, projects: Map<unknown, Installed>): Installed {
  const entry: Datum = isDatum(content) ? content : { version: content };
  // A package.json has ranges where a listing has objects. Only what it needs to run is read from it.
  const listed = KINDS.flatMap((kind, index) =>
    entriesOf(entry[kind]).filter(([, each]) => isListed(each) || (!index && !isDatum(each))),
  );
  const placeOf = ([own, each]: [string, unknown]): Installed =>
    (isDatum(each) && projects.get(each.path)) || listedPlace(own, each, projects);
  return {
    fields: { ...withoutKinds(entry), name },
    needs: () => listed.map((each) => [placeOf(each), kindIn(entry, each[0])]),
  };
}

/** What `npm ls --json` and `pnpm list --json` print: packages that hold their dependencies by name. */
export const packageList: Converter = (value, options) => {
  const projects: unknown[] = Array.isArray(value) ? value : [value];
  const [first] = projects;
  if (!isDatum(first) || first.children || options.childrenField) return undefined;
  const isListing = (project: unknown): boolean =>
    isDatum(project) &&
    KINDS.some((kind) => entriesOf(project[kind]).some(([, each]) => isDatum(each) && 'version' in each));
  const isKnown = Array.isArray(value)
    ? 'path' in first && projects.some(isListing)
    : isDatum(first.dependencies) || isListing(first);
  if (!isKnown) return undefined;
  const byFolder = new Map<unknown, Installed>();
  const roots = projects.filter(isDatum).map((project) => {
    const place = listedPlace(project.name ?? '', project, byFolder);
    // A tree shows each project once, as a root.
    if (project.path && options.graph) byFolder.set(project.path, place);
    return place;
  });
  if (options.graph) return packageGraph(roots, options);
  const copies = copyTree(roots, options, (place) => [place.fields, placesNeeded(place)]);
  return { format: 'npm', value: copies.length > 1 ? copies : copies[0], options: { childrenField: 'children' } };
};

/** The packages of the first version of the lock file, by their folders, as later versions have them. */
function foldersOf({ dependencies }: Datum): Datum {
  const folders: [string, Datum][] = [['', { installed: dependencies }]];
  for (const [folder, { installed }] of folders) {
    for (const [name, entry] of entriesOf(installed)) {
      const { requires, dependencies: inner, ...fields } = isDatum(entry) ? entry : ({} as Datum);
      folders.push([
        `${folder && `${folder}/`}node_modules/${name}`,
        { ...fields, dependencies: requires, installed: inner },
      ]);
    }
  }
  for (const [, entry] of folders) delete entry.installed;
  return Object.fromEntries(folders);
}

/** Adds to `reached` all that some packages need, at any depth. */
function reach(starts: Installed[], reached: Set<Installed>): Set<Installed> {
  const queue = new Set(starts);
  for (const place of queue) {
    reached.add(place);
    for (const needed of placesNeeded(place)) if (!reached.has(needed)) queue.add(needed);
  }
  return reached;
}

/** The first version does not say what the project itself needs. It must need those that no other does, and one of each cycle. */
function neededByProject(places: Installed[]): Need[] {
  const needed = new Set(places.flatMap(placesNeeded));
  const direct = places.filter((place) => !needed.has(place));
  const reached = reach(direct, new Set());
  for (const place of places) if (!reached.has(place) && direct.push(place)) reach([place], reached);
  return direct.map((place) => [place, place.fields.dev ? 'dev' : place.fields.optional ? 'optional' : 'prod']);
}

/** package-lock.json. A dependency is the package that Node would find: in the nearest node_modules. */
export const packageLock: Converter = (value, options) => {
  if (!isDatum(value) || typeof value.lockfileVersion !== 'number') return undefined;
  const folders = new Map(entriesOf(isDatum(value.packages) ? value.packages : foldersOf(value)));
  const entryAt = (folder: string): Datum => (folders.get(folder) as Datum | undefined) ?? {};
  const nameAt = (folder: string): string => folder.split('node_modules/').at(-1)!;
  const find = (name: string, from: string): string[] => {
    const steps = from.split('/').filter(Boolean);
    const candidates = [...steps.keys(), steps.length].map((end) =>
      [...steps.slice(0, end), 'node_modules', name].join('/'),
    );
    const found = candidates.findLast((folder) => folders.has(folder));
    return found ? [entryAt(found).link ? String(entryAt(found).resolved) : found] : [];
  };
  // A workspace has a name of its own only where that differs from its folder's. The link to it always has it.
  const links = [...folders.keys()].filter((folder) => entryAt(folder).link);
  const linkNames = new Map(links.map((folder) => [entryAt(folder).resolved, nameAt(folder)]));
  const places = new Map<string, Installed>();
  const placeAt = (folder: string): Installed => {
    const entry = entryAt(folder);
    const name = entry.name ?? linkNames.get(folder) ?? (folder ? nameAt(folder) : value.name) ?? '';
    const workspaces = folder ? [] : [...folders.keys()].filter((each) => each && !each.includes('node_modules/'));
    const needed = KINDS.flatMap((kind) => entriesOf(entry[kind])).flatMap(([each]) =>
      find(each, folder).map((found) => [found, kindIn(entry, each)] as const),
    );
    const all = [...workspaces.map((each) => [each, 'prod'] as const), ...needed];
    return {
      fields: { ...withoutKinds(entry), name },
      needs: () => all.flatMap(([each, kind]): Need[] => (places.has(each) ? [[places.get(each)!, kind]] : [])),
    };
  };
  for (const folder of new Set(['', ...folders.keys()])) if (!entryAt(folder).link) places.set(folder, placeAt(folder));
  const [project, ...packages] = places.values();
  const direct = isDatum(value.packages) ? project.needs() : neededByProject(packages);
  const count =
    packages.length -
    reach(
      direct.map(([place]) => place),
      new Set([project]),
    ).size +
    1;
  const leftOut = [{ count, things: 'packages that nothing needs' }];
  return { ...packageGraph([{ ...project, needs: () => direct }], options), leftOut };
};

/** What `pipdeptree --json` and `--json-tree` print. */
export const pipdeptree: Converter = (value, options) => {
  const fieldsOf = (entry: Datum): Datum => (isDatum(entry.package) ? entry.package : entry);
  if (!isListOfObjects(value) || !('package_name' in fieldsOf(value[0])) || !value[0].dependencies) return undefined;
  if (options.childrenField) return undefined;
  const listed = new Map(value.map((entry) => [fieldsOf(entry).key, entry]));
  const needsOf = (entry: Datum): Datum[] => (isListOfObjects(entry.dependencies) ? entry.dependencies : []);
  const places = new Map<Datum, Installed>();
  // The flat form has what a package needs only at its own entry.
  const placeOf = (entry: Datum): Installed =>
    cached(places, entry, () => {
      const own = withoutKinds(fieldsOf(entry));
      const needs = needsOf(entry).map((each) => (each.dependencies ? each : (listed.get(each.key) ?? each)));
      return {
        fields: { ...own, name: own.package_name, version: own.installed_version },
        needs: () => needs.map((each) => [placeOf(each), 'prod']),
      };
    });
  const needed = new Set(value.flatMap(needsOf).map(({ key }) => key));
  const roots = value.toSorted((a, b) => Number(needed.has(fieldsOf(a).key)) - Number(needed.has(fieldsOf(b).key)));
  return { ...packageGraph(roots.map(placeOf), options), format: 'pipdeptree' };
};
