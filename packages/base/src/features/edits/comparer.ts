import { describeReading, type Notes } from '@hierarchy-elements/core';
import { areSameRows, readAlike, saysTheSame } from '@hierarchy-elements/core/features/edits/compare';
import { asObjects, rowsOfTree } from '@hierarchy-elements/core/features/export/export-rows';
import { wholeOf } from '@hierarchy-elements/core/features/export/whole';
import { reread } from '@hierarchy-elements/core/features/formats/reread';
import type { Chart, TreeComparer } from '../../index.js';

/** Reading an edited tree's rows again gives news only of the label and the value. */
function withFields(notes: Notes, again: Notes): Notes {
  const { labelField, valueField } = again.reading.fields;
  const all = Object.entries({ ...notes.reading.fields, labelField, valueField });
  const fields = Object.fromEntries(all.filter(([, field]) => field));
  const contested = [...new Set([...notes.contested, ...again.contested])];
  return {
    ...notes,
    contested,
    reading: { ...notes.reading, fields, description: describeReading({ ...notes.reading, fields }) },
  };
}

export const treeComparer = ({ source, diagram }: Chart): TreeComparer => ({
  wholeOf,
  saysTheSame: (tree, other) => saysTheSame(wholeOf(tree), wholeOf(other)),
  readAlike,
  hasRows: (tree, input) =>
    Array.isArray(input) &&
    areSameRows(asObjects(wholeOf(tree), rowsOfTree(wholeOf(tree), diagram.references ?? [])), input),
  relabel(tree, notes) {
    const outcome = reread(tree, source.readOptions(), !!notes?.isGuessed);
    return { ...outcome, notes: outcome.notes && notes ? withFields(notes, outcome.notes) : notes };
  },
});
