import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateRoles } from '../examples/company/generate.js';
import { startCompany } from '../examples/company/start.mjs';
import { atEnd, drawn, showsText, visit } from './support.mjs';

const roles = generateRoles();
const byId = new Map(roles.map((role) => [role.id, role]));
const named = (name) => roles.find((role) => role.name === name);
const reportsOf = ({ id }) => roles.filter(({ parent }) => parent === id).map((role) => role.id);
const chainOf = (role) => (role ? [...chainOf(byId.get(role.parent)), role.id] : []);

const settled = (page) => page.$eval('space-tree', (tree) => tree.settled);
const childrenOf = (page, { id }) =>
  page.$eval('space-tree', (tree, wanted) => tree.getNode(wanted).children.map((node) => node.id), id);

/** The middle of a role's card, or of the "N more" among its reports. */
const middleOf = (page, { id }, isMore = false) =>
  page.$eval(
    'space-tree',
    async (tree, wanted, wantsMore) => {
      await tree.settled;
      const box = tree.visibleNodes().find(({ node, more }) => node.id === wanted && !!more === wantsMore);
      const origin = tree.getBoundingClientRect();
      return [origin.x + box.x + box.width / 2, origin.y + box.y + box.height / 2];
    },
    id,
    isMore,
  );

async function find(page, query, { id }) {
  await page.click('space-tree >>> .search input', { count: 3 });
  await page.keyboard.type(`${query}\n`);
  await page.waitForFunction((wanted) => document.querySelector('space-tree').current === wanted, {}, id);
  await settled(page);
}

for (const [where, handlers] of [
  ['a service', undefined],
  ['the page itself', []],
]) {
  test(`the company, answered by ${where}`, async (context) => {
    const server = await startCompany(0, handlers);
    atEnd(server.close);
    const open = (use) => visit(server.url, (page) => drawn(page).then(() => use(page)), { expected: /404|503/ });

    await context.test('finds a role that is not loaded, with its chain of managers', () =>
      open(async (page) => {
        const role = roles.findLast((each) => chainOf(each).length === 9 && /^Principal/.test(each.name));
        const [first] = roles.filter(({ name, team }) => name === role.name && team === role.team);
        await page.$eval(
          'space-tree',
          (tree, id, path) => tree.goTo(id, { path }),
          first.id,
          chainOf(first).slice(0, -1),
        );
        const chain = await page.$eval('space-tree', (tree) =>
          tree
            .getNode(tree.current)
            .ancestors()
            .map(({ id }) => id),
        );
        assert.deepEqual([...chain.reverse(), first.id], chainOf(first));
        await find(page, 'Call Agent 1160', named('Call Agent 1160'));
        const loaded = await childrenOf(page, named('Call Centre Manager'));
        assert.deepEqual(loaded, reportsOf(named('Call Centre Manager')).slice(0, 1175));
      }),
    );

    await context.test('loads a large team a page at a time', () =>
      open(async (page) => {
        const manager = named('Call Centre Manager');
        await find(page, manager.name, manager);
        assert.deepEqual(await childrenOf(page, manager), reportsOf(manager).slice(0, 25));
        await page.$eval('space-tree', (tree) => tree.zoomToFit());
        await page.mouse.click(...(await middleOf(page, manager, true)));
        await settled(page);
        assert.deepEqual(await childrenOf(page, manager), reportsOf(manager).slice(0, 50));
      }),
    );

    await context.test('saves a drag, also after a failure, and has it after a reload', () =>
      open(async (page) => {
        const [moved, manager] = [named('Head of Product'), named('Head of Sales')];
        await page.$eval('space-tree', (tree) => tree.zoomToFit());
        await page.mouse.move(...(await middleOf(page, moved)));
        const target = await middleOf(page, manager);
        await page.$eval('space-tree', (tree, id) => tree.loadChildren(id), manager.id);
        await page.select('select', 'faulty');
        await page.mouse.down();
        await page.mouse.move(...target, { steps: 4 });
        await page.mouse.up();
        await showsText(page, 'header output', 'Not saved');
        await page.select('select', 'normal');
        await page.click('.retry');
        await showsText(page, 'header output', 'Saved');
        await page.reload();
        await drawn(page);
        await page.$eval('space-tree', (tree, id) => tree.loadChildren(id), manager.id);
        assert.deepEqual(await childrenOf(page, manager), [...reportsOf(manager), moved.id]);
      }),
    );

    await context.test('loses and doubles nobody when requests fail or are never answered', () =>
      open(async (page) => {
        const manager = named('Call Centre Manager');
        await find(page, manager.name, manager);
        await page.select('select', 'faulty');
        const codes = await page.$eval(
          'space-tree',
          async (tree, id) => {
            const seen = new Set();
            tree.requestTimeout = 1000;
            tree.addEventListener('data-error', ({ detail }) => seen.add(detail.problems[0].code));
            while (tree.getNode(id).children.length < 100) await tree.loadChildren(id);
            return [...seen].sort();
          },
          manager.id,
        );
        assert.deepEqual(
          [codes, await childrenOf(page, manager)],
          [['http', 'timeout'], reportsOf(manager).slice(0, 100)],
        );
      }),
    );
  });
}
