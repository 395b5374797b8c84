const WORDS = (
  'alder amber aspen basalt birch cedar cobalt coral delta dune ember fern flint garnet grove hazel heath iris jade ' +
  'juniper kelp larch lichen maple marl moss ochre onyx opal pine quartz reed rowan sage slate spruce tarn umber willow yew'
).split(' ');

/** Seeded random numbers in [0, 1). */
export function random(seed = 1) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A generated tree of `count` nodes, with 2 to 18 children per parent and skewed values on the leaves. */
export function generateTree(count, seed = 1) {
  const next = random(seed * 7919);
  const nodes = [{ name: 'generated' }];
  for (let parent = 0; nodes.length < count; parent++) {
    const children = [];
    for (let left = 2 + Math.floor(next() * 17); left > 0 && nodes.length < count; left--) {
      const node = { name: `${WORDS[Math.floor(next() * WORDS.length)]} ${nodes.length}` };
      children.push(node);
      nodes.push(node);
    }
    nodes[parent].children = children;
  }
  for (const node of nodes) if (!node.children) node.value = Math.ceil(10 / (next() + 1e-4) ** 0.9);
  return nodes[0];
}

const DEPARTMENTS = {
  Engineering: ['Engineer', ['Platform', 'Mobile', 'Payments', 'Data', 'Security']],
  Product: ['Designer', ['Research', 'Growth', 'Checkout']],
  Sales: ['Account Executive', ['Europe', 'Americas', 'Asia Pacific', 'Partners']],
  Marketing: ['Specialist', ['Brand', 'Content', 'Events']],
  Finance: ['Analyst', ['Accounting', 'Treasury', 'Planning']],
  Operations: ['Coordinator', ['Support', 'Recruiting', 'Workplace']],
};
const GRADES = ['Principal', 'Senior', 'Senior', '', '', 'Associate'];
const OFFICES = ['London', 'Berlin', 'New York', 'Singapore', 'Remote'];

/** An abstract picture, as a data URL. */
function generatePicture(next) {
  const hue = Math.floor(next() * 360);
  const disc = (turn, light) =>
    `<circle cx="${Math.round(next() * 64)}" cy="${Math.round(next() * 64)}" r="${16 + Math.round(next() * 14)}" fill="hsl(${hue + turn} 62% ${light}%)" opacity=".85"/>`;
  const shapes = `<rect width="64" height="64" fill="hsl(${hue} 55% 82%)"/>${disc(0, 45)}${disc(40, 60)}${disc(-30, 68)}`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64">${shapes}</svg>`)}`;
}

/** The roles of a generated company, about 200 rows. */
export function generateCompany(seed = 1) {
  const next = random(seed);
  const pick = (list) => list[Math.floor(next() * list.length)];
  const rows = [];
  const add = (id, name, parent, department, more) => {
    const picture = next() < 0.85 ? generatePicture(next) : '';
    rows.push({ id, name, parent, department, office: pick(OFFICES), picture, ...more });
  };
  add('ceo', 'Chief Executive', '', 'Executive');
  add('assistant', 'Executive Assistant', 'ceo', 'Executive', { assistant: true });
  for (const [department, [role, teams]] of Object.entries(DEPARTMENTS)) {
    add(department, `Head of ${department}`, 'ceo', department);
    for (const team of teams) {
      add(team, `${team} Lead`, department, department, team === 'Security' ? { dotted: 'ceo' } : {});
      for (let count = 5 + Math.floor(next() * 8); count > 0; count--)
        add(`${team} ${count}`, `${pick(GRADES)} ${role}`.trim(), team, department);
    }
  }
  return rows;
}

/** The company after a generated reorganisation: teams have moved, one has closed, and some roles came and went. */
export function generateReorganisation(seed = 1) {
  const moves = { Data: 'Product', Partners: 'Marketing', 'Support 1': 'Europe' };
  const gone = ['Events', 'Treasury 2', 'Mobile 3'];
  const role = (id, name, parent, department) => ({ id, name, parent, department, office: 'Remote', picture: '' });
  return generateCompany(seed)
    .filter(({ id, parent }) => !gone.includes(id) && !gone.includes(parent))
    .map((row) => ({ ...row, parent: moves[row.id] ?? row.parent }))
    .concat(
      role('Legal', 'Head of Legal', 'ceo', 'Legal'),
      role('Counsel', 'Counsel', 'Legal', 'Legal'),
      role('Security new', 'Senior Engineer', 'Security', 'Engineering'),
    );
}

const COSTS = ['Salaries', 'Contractors', 'Software', 'Travel'];

/** A generated budget: what each team planned to spend and spent, in euros. */
export function generateBudget(seed = 1) {
  const next = random(seed * 7919);
  return Object.entries(DEPARTMENTS).flatMap(([department, [, teams]]) =>
    teams.flatMap((team) => {
      const drift = 0.85 + next() * 0.3;
      return COSTS.map((cost, rank) => {
        const plan = Math.round(((200 + next() * 500) / (1 + rank) ** 1.5) * 2) * 500;
        return { department, team, cost, plan, actual: Math.round(plan * (drift + (next() - 0.5) * 0.1 * rank)) };
      });
    }),
  );
}

const SERVICES = {
  Shop: ['Checkout', 'Catalog', 'Search', 'Images'],
  Data: ['Warehouse', 'Streams', 'Notebooks'],
  Platform: ['Clusters', 'Logs', 'Builds', 'Backups'],
  Support: ['Chat', 'Tickets'],
};

/** A generated cloud bill: what each service cost in each month of a year, in euros. */
export function generateCosts(seed = 1) {
  const next = random(seed * 7919);
  return Object.entries(SERVICES).flatMap(([team, services]) =>
    services.flatMap((service, rank) => {
      const trend = 0.96 + next() * 0.1;
      let cost = (9000 + next() * 22000) / (1 + rank * 0.7);
      return Array.from({ length: 12 }, (_, month) => {
        cost *= trend + (next() - 0.5) * 0.16;
        return { month: `2025-${String(month + 1).padStart(2, '0')}`, team, service, cost_eur: Math.round(cost) };
      });
    }),
  );
}
