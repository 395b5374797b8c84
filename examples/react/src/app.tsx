import { SpaceTree, type HierarchyNode } from 'hierarchy-elements/react';
import { useState, type ReactNode } from 'react';
import { Editor } from './editor';
import { food } from './food';

const Name = ({ node }: { node: HierarchyNode }): ReactNode => <b className="name">{node.label}</b>;
const Tip = ({ node }: { node: HierarchyNode }): ReactNode => (
  <span className="tip">
    {node.label} weighs {node.value} kg
  </span>
);

const isInStock = (node: HierarchyNode): boolean => node.value > 0;

export function App(): ReactNode {
  const [current, setCurrent] = useState('food');
  const [clicked, setClicked] = useState('');
  const [selected, setSelected] = useState<string[]>([]);
  return (
    <>
      <p>
        At <output id="current">{current}</output>. Last click: <output id="clicked">{clicked}</output> Selected:{' '}
        <output id="selected">{selected.join()}</output>{' '}
        <button onClick={() => setCurrent('fruit')}>Go to fruit</button>
      </p>
      <SpaceTree
        data={food}
        current={current}
        onCurrentChange={(event) => setCurrent(event.detail.node.id)}
        selection="multiple"
        selected={selected}
        filter={isInStock}
        onSelectionChange={(event) => setSelected(event.detail.nodes.map(({ id }) => id))}
        onNodeClick={(event) => setClicked(event.detail.node?.label ?? '')}
        renderLabel={(node) => <Name node={node} />}
        renderTooltip={(node) => <Tip node={node} />}
      />
      <Editor />
    </>
  );
}
