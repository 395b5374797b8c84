import type { Notes } from '../../read/reading-notes.js';
import { columnsOf } from './infer/table.js';

/** A column that a user could choose. */
export interface Column {
  name: string;
  holdsNumbers: boolean;
}

export const columnsToChoose = ({ schema }: Notes): Column[] =>
  (schema ? columnsOf(schema) : [])
    .filter(({ cells }) => typeof cells[0] !== 'object')
    .map(({ name, kind }) => ({ name, holdsNumbers: kind === 'number' }));
