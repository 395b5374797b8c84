// A generated company. It has roles, and no people.

const DIVISIONS = {
  Engineering: ['Engineer', 'Platform', 'Mobile', 'Payments', 'Data', 'Security', 'Search'],
  Product: ['Designer', 'Research', 'Growth', 'Checkout'],
  Sales: ['Account Executive', 'Enterprise', 'Retail', 'Partners', 'Public Sector'],
  Marketing: ['Marketer', 'Brand', 'Content', 'Events'],
  Finance: ['Analyst', 'Accounting', 'Treasury', 'Planning'],
  Operations: ['Coordinator', 'Warehouses', 'Transport', 'Workplace'],
  Support: ['Agent', 'Billing', 'Deliveries', 'Accounts'],
};
const OFFICES = ['London', 'Berlin', 'New York', 'Singapore', 'São Paulo', 'Nairobi'];
const GRADES = ['Principal ', 'Senior ', 'Senior ', '', '', 'Associate '];
const MANAGERS = ['Senior Manager', 'Manager', 'Team Lead', 'Squad Lead'];
const CALL_CENTRE = 1200;

/** Rows with `id`, `parent`, `name`, `team` and `division`, parents first. The same count always gives the same company. */
export function generateRoles(count = 50_000) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const roles = [];
  const add = (parent, name, fields) => {
    const { team, division } = { ...parent, ...fields };
    roles.push({ id: `R${roles.length + 1}`, parent: parent?.id, name, team, division });
    return roles.at(-1);
  };

  const chief = add(undefined, 'Chief Executive', { team: 'Board', division: 'Executive' });
  let managers = Object.entries(DIVISIONS).flatMap(([division, [, ...areas]]) => {
    const head = add(chief, `Head of ${division}`, { team: division, division });
    return areas.flatMap((area) => {
      const president = add(head, `Vice President, ${area}`, { team: area });
      return OFFICES.map((office) => add(president, `Director, ${office}`, { team: `${area}, ${office}` }));
    });
  });
  // One family is far larger than a page.
  const callCentre = add(
    roles.find(({ name }) => name === 'Head of Support'),
    'Call Centre Manager',
    { team: 'Call Centre' },
  );
  for (let agent = 1; agent <= CALL_CENTRE; agent++) add(callCentre, `Call Agent ${agent}`);

  const leads = [];
  for (const title of MANAGERS) {
    managers = managers.flatMap((manager) => {
      if (title === MANAGERS.at(-1) && below(4)) return (leads.push(manager), []);
      return Array.from({ length: 2 + below(2) }, (_, index) =>
        add(manager, title, { team: `${manager.team}${/\d$/.test(manager.team) ? '.' : ' '}${index + 1}` }),
      );
    });
  }
  leads.push(...managers);
  while (roles.length < count) {
    const lead = leads[below(leads.length)];
    add(lead, GRADES[below(GRADES.length)] + DIVISIONS[lead.division][0]);
  }
  return roles;
}
