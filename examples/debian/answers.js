// Turns a table of packages into graphs. The service and the in-page snapshot both answer with this.

/** Debian Policy 5.6.1. */
const NAME = /^[a-z0-9][a-z0-9+.-]{1,99}$/;
/** The first ring is always whole. Further ones are added, up to four, while the answer stays this small. */
const BUDGET = 130;
const RINGS = 4;

/** `packages` maps each name to `{version, section, size, summary, needs}`. Gives a function from a path to an answer. */
export function answerer(packages, source) {
  const neededBy = new Map([...packages.keys()].map((name) => [name, []]));
  for (const [name, { needs }] of packages) for (const other of needs) neededBy.get(other).push(name);

  function graph(center, outward) {
    const next = (name) => (outward ? packages.get(name).needs : neededBy.get(name));
    const names = new Set([center]);
    const links = [];
    for (let ring = [center], distance = 0; ring.length && distance < RINGS; distance++) {
      const added = ring.flatMap((name) => next(name).map((other) => [name, other]));
      ring = [...new Set(added.map(([, other]) => other))].filter((name) => !names.has(name));
      if (distance && names.size + ring.length > BUDGET) break;
      for (const link of added) links.push(link);
      for (const name of ring) names.add(name);
    }
    const nodes = [...names].map((id) => {
      const { version, section, size, summary } = packages.get(id);
      return { id, version, section, installed: size, summary };
    });
    return {
      nodes,
      links: links.map(([near, far]) => (outward ? { source: near, target: far } : { source: far, target: near })),
    };
  }

  return (path) => {
    if (path === 'source.json') return { status: 200, body: { source, packages: packages.size } };
    const [, direction, encoded] = /^(needs|needed-by)\/(.*)\.json$/.exec(path) ?? [];
    if (!direction)
      return { status: 404, body: { message: 'Ask for needs/<package>.json or needed-by/<package>.json.' } };
    const name = encoded.replace(/%2B/gi, '+');
    if (!NAME.test(name))
      return {
        status: 400,
        body: { message: 'A package name has only lower-case letters, digits, plus, minus and full stops.' },
      };
    if (!packages.has(name))
      return {
        status: 404,
        body: { message: `There is no package named ${name}${source === 'apt' ? '' : ' in the snapshot'}.` },
      };
    return { status: 200, body: graph(name, direction === 'needs') };
  };
}

export function fromSnapshot({ release, packages }) {
  const table = new Map(
    packages.map(([name, version, section, size, summary, needs]) => [
      name,
      { version, section, size, summary, needs: needs.map((index) => packages[index][0]) },
    ]),
  );
  return answerer(table, `a snapshot of ${release}`);
}
