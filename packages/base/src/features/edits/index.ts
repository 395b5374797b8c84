import { addWords, Controller, register, type Chart, type Extension, type TreeComparer } from '../../index.js';
import DataFormats from '../formats/index.js';
import { treeComparer } from './comparer.js';
import { Edits } from './edits.js';
import { GraphEdits } from './graph-edits.js';
import { History } from './history.js';
import { EDIT_WORDS } from './words.js';

addWords(EDIT_WORDS);

// An edit that follows a change of `data` is meant for the new data, so that has to be read at once.
register('formats', DataFormats);

/** The methods that change the data, their events, and undo. */
export default class Editing extends Controller implements Extension {
  readonly edits: Edits;
  readonly history?: History;
  readonly comparer: TreeComparer;

  constructor(chart: Chart) {
    super(chart);
    const { graphOptions, keepsHistory } = chart.diagram;
    this.edits = graphOptions ? new GraphEdits(chart) : new Edits(chart);
    this.history = keepsHistory ? new History(chart.model, this.edits) : undefined;
    this.comparer = treeComparer(chart);
  }
}
