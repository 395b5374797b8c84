// What the service knows. It runs in Node, and in the page where there is no service.
import { generateRoles } from './generate.js';

const PAGE = 25;
const MOST_MATCHES = 20;

const refusal = (status, message) => ({ status, body: { message } });

export class Directory {
  #roles = new Map();
  /** By the id of the manager, in the order of `rank`. */
  #reports = new Map();

  constructor(roles = generateRoles()) {
    roles.forEach((role, rank) => this.#place({ ...role, rank }));
  }

  #reportsOf(id) {
    return this.#reports.get(id) ?? this.#reports.set(id, []).get(id);
  }

  #place(role) {
    const family = this.#reportsOf(role.parent);
    this.#roles.set(role.id, role);
    family.splice(family.findLastIndex(({ rank }) => rank < role.rank) + 1, 0, role);
  }

  #takeOut(role) {
    this.#reports.set(
      role.parent,
      this.#reportsOf(role.parent).filter((each) => each !== role),
    );
  }

  /** The ids from the top down to a role's manager. Undefined if the role, or one above it, has been deleted. */
  #pathTo(role) {
    const path = [];
    for (; role && !role.isDeleted; role = this.#roles.get(role.parent)) {
      if (!role.parent) return path;
      path.unshift(role.parent);
    }
    return undefined;
  }

  #shown({ id, name, team, division }) {
    return { id, name, team, division, reports: this.#reportsOf(id).length };
  }

  /** The cursor is the rank of the last role that was sent, so edits between two pages skip nobody. */
  #page(id, cursor) {
    const rest = this.#reportsOf(id).filter(({ rank }) => !cursor || rank > Number(cursor));
    const page = rest.slice(0, PAGE);
    return {
      children: page.map((role) => this.#shown(role)),
      next: rest.length > PAGE ? String(page.at(-1).rank) : null,
    };
  }

  #search(query) {
    const words = query.toLowerCase().split(/[\s,]+/);
    const matches = [];
    for (const role of this.#roles.values()) {
      const text = `${role.name} ${role.team}`.toLowerCase();
      const path = words.every((word) => text.includes(word)) && this.#pathTo(role);
      if (path && matches.push({ id: role.id, label: `${role.name} · ${role.team}`, path }) === MOST_MATCHES) break;
    }
    return matches;
  }

  /** An edit says how a role is now, so it does no harm to get one twice. A deleted role is kept, since an undo brings it back. */
  #edit({ id, name, parent, after, isDeleted = false }) {
    const known = this.#roles.get(id);
    const manager = this.#roles.get(parent);
    if (known && !known.parent) return void (known.name = String(name ?? known.name));
    if (isDeleted) return void (known && this.#takeOut(Object.assign(known, { isDeleted })));
    if (!manager || [...(this.#pathTo(manager) ?? []), parent].includes(id))
      return `${name} cannot report to ${parent}.`;
    if (known) this.#takeOut(known);
    const family = this.#reportsOf(parent);
    const place = family.findIndex((each) => each.id === after) + 1;
    const [low, high] = [family[place - 1]?.rank, family[place]?.rank];
    const rank = low === undefined ? (high ?? 1) - 1 : high === undefined ? low + 1 : (low + high) / 2;
    this.#place({
      team: manager.team,
      division: manager.division,
      ...known,
      id,
      name: String(name),
      parent,
      rank,
      isDeleted,
    });
    return undefined;
  }

  /** Answers a request for an address under api/, with the body that was posted, if any. */
  answer(address, posted) {
    const { pathname, searchParams } = new URL(`file:///${address}`);
    const id = searchParams.get('id');
    const ok = (body) => ({ status: 200, body });
    if (pathname === '/top') return ok(this.#shown(this.#reportsOf(undefined)[0]));
    if (pathname === '/search') return ok(this.#search(searchParams.get('query') ?? ''));
    if (pathname === '/reports')
      return this.#roles.has(id)
        ? ok(this.#page(id, searchParams.get('cursor')))
        : refusal(404, `There is no role ${id}.`);
    if (pathname !== '/edits') return refusal(404, 'There is no such address.');
    if (!Array.isArray(posted) || !posted.every((edit) => typeof edit?.id === 'string'))
      return refusal(400, 'Post a list of edits.');
    const [reason] = posted.flatMap((edit) => this.#edit(edit) ?? []);
    return reason ? refusal(409, reason) : ok({ saved: posted.length });
  }
}

/** Gives a directory's answers as a service in some condition would: `normal`, `slow`, or `faulty`. */
export function inCondition(directory) {
  let count = 0;
  return async (address, posted, condition) => {
    // Of four requests to a faulty service, one fails and one is never answered.
    const fate = condition === 'faulty' ? count++ % 4 : -1;
    if (condition === 'slow') await new Promise((resolve) => setTimeout(resolve, 1500));
    if (fate === 2) await new Promise(() => {});
    return fate === 0 ? refusal(503, 'The service is busy.') : directory.answer(address, posted);
  };
}
