export interface Role {
  id: number;
  parent: number | null;
  name: string;
  staff: number;
}

/** A made-up company. */
export const ROLES: Role[] = [
  { id: 1, parent: null, name: 'Director', staff: 1 },
  { id: 2, parent: 1, name: 'Sales', staff: 2 },
  { id: 3, parent: 2, name: 'Field sales', staff: 12 },
  { id: 4, parent: 2, name: 'Support', staff: 8 },
  { id: 5, parent: 1, name: 'Operations', staff: 1 },
  { id: 6, parent: 5, name: 'Warehouse', staff: 20 },
  { id: 7, parent: 5, name: 'Drivers', staff: 4 },
];

export const newTeam = (roles: Role[]): Role => ({
  id: Math.max(...roles.map(({ id }) => id)) + 1,
  parent: 1,
  name: 'New team',
  staff: 10,
});

export const totalOf = (roles: Role[]): number => roles.reduce((sum, { staff }) => sum + (staff ?? 0), 0);
