import { isMissing } from './numbers.js';
import type { Field } from './options.js';
import type { Schema } from './schema.js';

/** The ids in a cell: one, a list, or text with commas, semicolons or bars between them. `isId` says whether the whole cell is one id. */
export function idsInCell(cell: unknown, isId: (text: string) => boolean): unknown[] {
  if (Array.isArray(cell)) return cell.filter((id) => !isMissing(id));
  if (isMissing(cell) && !(cell && isId(String(cell)))) return [];
  if (typeof cell !== 'string' || isId(cell) || !/[,;|[]/.test(cell)) return [cell];
  // A list as JSON or Python writes it.
  const inner = /^\s*\[(.*)\]\s*$/s.exec(cell)?.[1];
  const quoted = inner?.match(/"[^"]*"|'[^']*'/g)?.map((id) => id.slice(1, -1));
  return quoted ?? (inner ?? cell).split(/[,;|]/).flatMap((id) => id.trim() || []);
}

/** The columns that an option names: several, as in "father,mother", unless one has that whole name. */
export function columnsNamed(field: Field, schema: Schema): Field[] {
  return typeof field === 'function' || schema.has([field]) ? [field] : field.split(',').map((name) => name.trim());
}
