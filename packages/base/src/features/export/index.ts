import type { Datum, SavedData } from '@hierarchy-elements/core';
import { asCsv } from '@hierarchy-elements/core/features/export/csv';
import { asObjects } from '@hierarchy-elements/core/features/export/export-rows';
import { saveTree } from '@hierarchy-elements/core/features/export/save';
import { Controller, type ExportScope } from '../../index.js';
import { toPng, toSvg } from './pictures.js';
import { writeRows } from './rows.js';

/** The methods that give the data or the picture to the page. */
export default class Exporter extends Controller {
  data(): SavedData {
    const { model } = this.chart;
    model.sync();
    return saveTree(model.treeToEdit);
  }

  rows(): Datum[] {
    return writeRows(this.chart, asObjects);
  }

  csv(): string {
    return writeRows(this.chart, asCsv);
  }

  svg(scope: ExportScope): string {
    return toSvg(this.chart, scope);
  }

  png(scope: ExportScope, scale: number): Promise<Blob> {
    return toPng(this.chart, scope, scale);
  }
}
