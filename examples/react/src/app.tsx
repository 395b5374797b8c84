import type { SpaceTree as TreeElement } from 'hierarchy-elements';
import { SpaceTree, TreemapChart, type HierarchyNode } from 'hierarchy-elements/react';
import { memo, useCallback, useRef, useState, type ReactNode } from 'react';
import { newTeam, ROLES, totalOf, type Role } from './roles';

const RoleCard = memo(({ node }: { node: HierarchyNode<Role> }) => (
  <span className="card">
    <b>{node.label}</b> {node.value}
  </span>
));

export function App(): ReactNode {
  const tree = useRef<TreeElement<Role>>(null);
  const [roles, setRoles] = useState(ROLES);
  const [current, setCurrent] = useState('1');
  const [selected, setSelected] = useState<string[]>([]);
  const [least, setLeast] = useState(0);
  const isLarge = useCallback((node: HierarchyNode<Role>) => node.datum.staff >= least, [least]);
  return (
    <>
      <header>
        <b id="total">{`${totalOf(roles)} staff`}</b>
        <button onClick={() => setRoles([...roles, newTeam(roles)])}>Add a team</button>
        <label>
          <input type="checkbox" onChange={({ target }) => setLeast(target.checked ? 10 : 0)} /> Only large teams
        </label>
        <output>{`At ${current}, selected ${selected.join() || 'none'}`}</output>
      </header>
      <main>
        <TreemapChart<Role>
          data={roles}
          valueField="staff"
          parentValue="add"
          filter={isLarge}
          current={current}
          onCurrentChange={({ detail }) => setCurrent(detail.node.id)}
          selection="multiple"
          selected={selected}
          onSelectionChange={({ detail }) => setSelected(detail.nodes.map(({ id }) => id))}
          renderTooltip={(node, shown) => <span className="tip">{`${node.datum.name} has ${shown.value} staff`}</span>}
        />
        <SpaceTree<Role>
          ref={tree}
          data={roles}
          onDataChange={() => setRoles(tree.current!.exportRows())}
          valueField="staff"
          parentValue="add"
          editable
          editActions="move rename add remove"
          expandMode="button"
          withControls
          renderLabel={(node) => <RoleCard node={node} />}
        />
      </main>
    </>
  );
}
