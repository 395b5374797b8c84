// Turns a table of packages into graphs. The service and the in-page snapshot both answer with this.

/** Debian Policy 5.6.1. */
const NAME = /^[a-z0-9][a-z0-9+.-]{1,99}$/;
/** Further rings are added, up to four, while the answer stays this small. */
const BUDGET = 150;
const RINGS = 4;
/** Of the packages that need one, so many are in an answer: those that are most needed themselves. */
const MOST_NEEDERS = 60;
/** So many of the most needed packages are hubs. */
const HUBS = 8;
const SUGGESTIONS = 8;

const refusal = (status, message) => ({ status, body: { message } });

/** `packages` maps each name to `{version, section, size, summary, needs}`. Gives a function from a path to an answer. */
export function answerer(packages, source) {
  const neededBy = new Map([...packages.keys()].map((name) => [name, []]));
  for (const [name, { needs }] of packages) for (const other of needs) neededBy.get(other).push(name);
  const mostNeededFirst = (a, b) => neededBy.get(b).length - neededBy.get(a).length;
  const ranking = [...packages.keys()].sort(mostNeededFirst);
  const hubs = new Set(ranking.slice(0, HUBS));

  function describe(id) {
    const { version, section, size, summary, needs } = packages.get(id);
    const all = new Set([id]);
    for (const name of all) for (const other of packages.get(name).needs) all.add(other);
    return {
      id,
      version,
      section,
      summary,
      installed: size,
      installedInAll: [...all].reduce((sum, name) => sum + packages.get(name).size, 0),
      needs: needs.length,
      needsInAll: all.size - 1,
      neededBy: neededBy.get(id).length,
      isHub: hubs.has(id),
    };
  }

  function graph(center, outward) {
    const next = (name) => (outward ? packages.get(name).needs : neededBy.get(name));
    const firstRing = outward ? next(center) : next(center).toSorted(mostNeededFirst).slice(0, MOST_NEEDERS);
    const names = new Set([center, ...firstRing]);
    let pairs = firstRing.map((name) => [center, name]);
    // Past a first ring that is not whole, distances would be wrong.
    let ring = firstRing.length === next(center).length ? firstRing : [];
    for (let distance = 1; ring.length && distance < RINGS; distance++) {
      const added = ring.flatMap((name) => next(name).map((other) => [name, other]));
      ring = [...new Set(added.map(([, other]) => other))].filter((name) => !names.has(name));
      if (names.size + ring.length > BUDGET) break;
      pairs = pairs.concat(added);
      for (const name of ring) names.add(name);
    }
    return {
      nodes: [...names].map(describe),
      links: pairs.map(([near, far]) => (outward ? { source: near, target: far } : { source: far, target: near })),
    };
  }

  /** The name itself, then names that start with the text, then those that hold it. Shorter ones come first. */
  function suggest(text) {
    const rankOf = (name) => (name.startsWith(text) ? 0 : 1000) + name.length;
    const found = text ? ranking.filter((name) => name.includes(text)) : [];
    const best = found.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, SUGGESTIONS);
    return best.map((id) => ({ id, summary: packages.get(id).summary }));
  }

  return (path) => {
    if (path === 'source.json') return { status: 200, body: { source, packages: packages.size } };
    const [, question, encoded] = /^(names|needs|needed-by)\/(.*)\.json$/.exec(path) ?? [];
    if (!question) return refusal(404, 'Ask for names/<text>.json, needs/<package>.json or needed-by/<package>.json.');
    const name = encoded.replace(/%2B/gi, '+');
    if (question === 'names') return { status: 200, body: suggest(name) };
    if (!NAME.test(name))
      return refusal(400, 'A package name has only lower-case letters, digits, plus, minus and full stops.');
    if (!packages.has(name)) return refusal(404, missing(name, source !== 'apt'));
    return { status: 200, body: graph(name, question === 'needs') };
  };
}

export const missing = (name, isSnapshot) =>
  isSnapshot
    ? `Not in the snapshot: ${name}. It holds only some of Debian's packages.`
    : `There is no package named ${name}.`;

export function fromSnapshot({ release, packages }) {
  const table = new Map(
    packages.map(([name, version, section, size, summary, needs]) => [
      name,
      { version, section, size, summary, needs: needs.map((index) => packages[index][0]) },
    ]),
  );
  return answerer(table, `a snapshot of ${release}`);
}
