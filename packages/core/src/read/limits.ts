import { MAX_BYTES, MAX_NODES, type ReadOptions } from '../data/options.js';
import { DataError, formatCount } from '../data/problems.js';

/** Several rows can make one node, so a table may have this many rows for each node that is allowed. */
const ROWS_PER_NODE = 2;
/** And this many cells, or values of a JSON document. */
const CELLS_PER_NODE = 24;
const JSON_VALUES_PER_NODE = 8;
/** A workbook is held with all its sheets. */
const SHEET_CELLS_PER_NODE = 4;

const ADVICE = 'Raise maxNodes to read it all the same.';

export function checkBytes(count: number, options: ReadOptions, what = 'The data is larger than'): void {
  const limit = options.maxBytes ?? MAX_BYTES;
  if (count <= limit) return;
  const size = limit >= 2 ** 20 ? `${formatCount(Math.round(limit / 2 ** 20))} MB` : `${formatCount(limit)} bytes`;
  throw new DataError('too-large', `${what} ${size}. Raise maxBytes to read it all the same.`);
}

export function checkNodes(count: number, options: ReadOptions): void {
  const limit = options.maxNodes ?? MAX_NODES;
  if (count > limit)
    throw new DataError('too-many-nodes', `The data has more than ${formatCount(limit)} nodes. ${ADVICE}`);
}

/** These limits guard memory, so a lower `maxNodes` does not lower them. */
const memoryLimit =
  (perNode: number, things: string) =>
  (count: number, options: ReadOptions): void => {
    const limit = perNode * Math.max(MAX_NODES, options.maxNodes ?? 0);
    if (count <= limit) return;
    throw new DataError(
      'too-many-rows',
      `The data has more than ${formatCount(limit)} ${things}, which may not fit in memory. ${ADVICE}`,
    );
  };

export const checkRows = memoryLimit(ROWS_PER_NODE, 'rows');
export const checkCells = memoryLimit(CELLS_PER_NODE, 'cells');
const checkJsonObjects = memoryLimit(ROWS_PER_NODE, 'objects and lists');
const checkJsonValues = memoryLimit(JSON_VALUES_PER_NODE, 'values');
export const checkSheetCells = memoryLimit(SHEET_CELLS_PER_NODE, 'cells');

export function checkJson({ objects, values }: { objects: number; values: number }, options: ReadOptions): void {
  checkJsonObjects(objects, options);
  checkJsonValues(values, options);
}
