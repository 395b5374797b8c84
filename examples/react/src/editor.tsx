import { SpaceTree } from 'hierarchy-elements/react';
import { useRef, useState, type ComponentRef, type ReactNode } from 'react';

const ROLES = [
  { id: 1, parent: null, name: 'Director' },
  { id: 2, parent: 1, name: 'Buyer' },
  { id: 3, parent: 1, name: 'Driver' },
];

export function Editor(): ReactNode {
  const tree = useRef<ComponentRef<typeof SpaceTree>>(null);
  const [rows, setRows] = useState<object[]>(ROLES);
  return (
    <>
      <SpaceTree
        ref={tree}
        data={rows}
        onDataChange={() => setRows(tree.current!.exportRows())}
        editable
        editActions="move rename add remove"
        withControls
      />
      <output id="rows">{JSON.stringify(rows)}</output>
    </>
  );
}
