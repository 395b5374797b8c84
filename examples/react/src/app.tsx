import { SpaceTree, type HierarchyNode } from 'hierarchy-elements/react';
import { useState, type ReactNode } from 'react';
import { food } from './food';

const Name = ({ node }: { node: HierarchyNode }): ReactNode => <b className="name">{node.label}</b>;
const Tip = ({ node }: { node: HierarchyNode }): ReactNode => (
  <span className="tip">
    {node.label} weighs {node.value} kg
  </span>
);

export function App(): ReactNode {
  const [current, setCurrent] = useState('food');
  const [clicked, setClicked] = useState('');
  return (
    <>
      <p>
        At <output id="current">{current}</output>. Last click: <output id="clicked">{clicked}</output>{' '}
        <button onClick={() => setCurrent('fruit')}>Go to fruit</button>
      </p>
      <SpaceTree
        data={food}
        current={current}
        onCurrentChange={(event) => setCurrent(event.detail.node.id)}
        onNodeClick={(event) => setClicked(event.detail.node?.label ?? '')}
        renderLabel={(node) => <Name node={node} />}
        renderTooltip={(node) => <Tip node={node} />}
      />
    </>
  );
}
