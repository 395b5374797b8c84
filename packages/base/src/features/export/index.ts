import type { Datum, SavedData } from '@hierarchy-elements/core';
import { asCsv } from '@hierarchy-elements/core/features/export/csv';
import { asObjects } from '@hierarchy-elements/core/features/export/export-rows';
import { saveTree } from '@hierarchy-elements/core/features/export/save';
import { wholeOf } from '@hierarchy-elements/core/features/export/whole';
import { Controller, register } from '../../index.js';
import type { ExportOptions } from './options.js';
import DataFormats from '../formats/index.js';
import { toPng, toSvg } from './pictures.js';
import { writeRows } from './rows.js';

// An export that follows a change of `data` is meant to give the new data, so that has to be read at once.
register('formats', DataFormats);

/** The methods that give the data or the picture to the page. */
export default class Exporter extends Controller {
  data(): SavedData {
    const { model } = this.chart;
    model.sync();
    return saveTree(wholeOf(model.treeToEdit));
  }

  rows(): Datum[] {
    return writeRows(this.chart, asObjects);
  }

  csv(): string {
    return writeRows(this.chart, asCsv);
  }

  svg(options?: ExportOptions): string {
    return toSvg(this.chart, options ?? {});
  }

  png(options?: ExportOptions & { scale?: number }): Promise<Blob> {
    return toPng(this.chart, options ?? {});
  }
}
