import { isMissing } from '../../../data/numbers.js';
import { DEFAULT_NAMES, type Datum, type ReadContext } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { hint } from '../../../data/reading.js';
import { looseName, Schema } from '../../../data/schema.js';
import type { ReadingNotes } from '../../../read/reading-notes.js';
import { NAMED } from './names.js';
import {
  columnsOf,
  freeColumns,
  holdsCodes,
  holdsNames,
  holdsText,
  shareOf,
  type SampledColumn,
  type Table,
} from './table.js';

const tellsApart = ({ distinct, cells }: SampledColumn): boolean => distinct >= cells.length * 0.6;

const columnNamed = (schema: Schema, names: readonly unknown[]): SampledColumn | undefined =>
  names.flatMap((wanted) => columnsOf(schema).filter(({ name }) => looseName(name) === looseName(String(wanted))))[0];

/** Lower is better: a column that is called a name, then any names, then descriptions, then codes. */
function rankOf(column: SampledColumn): number {
  if (NAMED.label(column.name)) return 0;
  if (holdsCodes(column) || NAMED.id(column.name)) return 3;
  return holdsNames(column) && !NAMED.aside(column.name) ? 1 : 2;
}

/** Whether its name allows that it names things. A kind or a department does only if it tells several apart. */
function mayName(column: SampledColumn): boolean {
  const { name, cells } = column;
  if (NAMED.label(name) || /descri/i.test(name)) return true;
  return !NAMED.parent(name) && !NAMED.aside(name) && (!NAMED.group(name) || (cells.length > 2 && tellsApart(column)));
}

/** The columns that could name the rows, the likeliest first. */
const namingColumns = (columns: SampledColumn[], leastFilled = 0.6): SampledColumn[] =>
  columns
    .filter((column) => holdsText(column) && column.filled > leastFilled && mayName(column))
    .sort((a, b) => Number(tellsApart(b)) - Number(tellsApart(a)) || rankOf(a) - rankOf(b));

/** The column that tells the rows of a table apart by name, other than one that is `taken`. */
export function labelColumn({ schema, options, free }: Table, taken: SampledColumn): SampledColumn | undefined {
  const named = columnNamed(schema, options.labelField ? [options.labelField] : DEFAULT_NAMES.label);
  return named ?? namingColumns(free).find((column) => column !== taken && tellsApart(column));
}

/** The columns of a first and a last name, if there are both. */
export function nameParts(schema: Schema): string[] {
  const parts = [NAMED.firstName, NAMED.lastName].flatMap((says) => schema.names.find(says) ?? []);
  return parts.length === 2 ? parts : [];
}

/** Whether a column holds the ids of other rows, such as those of spouses. */
function refersTo({ cells }: SampledColumn, id: SampledColumn | undefined): boolean {
  const ids = new Set(id?.cells);
  return shareOf(cells, (cell) => ids.has(String(cell).split(/[,;|]/)[0])) > 0.5;
}

/** In nested objects, each level may have its names in another field. */
function labelsByLevel(nodes: Datum[], options: ReadContext, taken: string[]): string[] {
  const isNamed = (node: Datum): boolean => taken.some((name) => !isMissing(node[name]));
  const isFree = ({ name }: SampledColumn): boolean =>
    NAMED.label(name) && nodes.every((node) => !isNamed(node) || !(name in node));
  const [next] = namingColumns(freeColumns(new Schema(nodes.filter((node) => !isNamed(node))), options), 0).filter(
    isFree,
  );
  return next ? labelsByLevel(nodes, options, [...taken, next.name]) : taken;
}

/** The field that names nodes, where no option does, and the default names and the ids do it badly. */
export function inferLabel(schema: Schema, options: ReadContext, notes: ReadingNotes): string | undefined {
  const usual = DEFAULT_NAMES.label.find((name) => schema.has([name]));
  const byLevel = notes.shape === 'nested' ? labelsByLevel(schema.sample, options, schema.spellings(usual ?? '')) : [];
  if (byLevel.length > 1) return byLevel.join();
  if ((!usual || usual === 'title') && nameParts(schema).length) return nameParts(schema).join();
  if (usual && !(usual === 'title' && notes.isGuessed)) return undefined;
  const id = columnNamed(schema, options.idField ? [options.idField] : DEFAULT_NAMES.id);
  const idsAreNames = !!id && !holdsCodes(id) && !(notes.isGuessed && NAMED.id(id.name));
  const usable = freeColumns(schema, options).filter(
    (column) => column !== id && looseName(column.name) !== usual && !refersTo(column, id),
  );
  const best = idsAreNames ? id : namingColumns(usable)[0];
  if (!best) return undefined;
  if (usual) {
    // In a list of staff, a title is a job, which several may have.
    if (!tellsApart(best) || (best !== id && rankOf(best))) return undefined;
    const { distinct, cells } = columnNamed(schema, [usual]) ?? { distinct: 0, cells: [null] };
    if (distinct < cells.length * 0.8) return best.name;
    notes.offer(hint(`${quote(best.name)} could name the rows.`, { labelField: best.name }));
    return undefined;
  }
  // Any text is better than none, but ids give way only to something better.
  const isTelling = tellsApart(best) && (notes.isGuessed || (rankOf(best) < 3 && best.cells.length > 2));
  const beatsIds = best !== id && (!rankOf(best) || isTelling);
  return (!id && !options.idField) || beatsIds ? best.name : undefined;
}

/** In "role, reports to", the roles are ids and names at once, so a new name belongs in that column. */
export const idsThatAreNames = ({ idField }: ReadContext): string | undefined =>
  typeof idField === 'string' && !NAMED.id(idField) ? idField : undefined;
