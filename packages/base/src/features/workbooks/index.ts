import { openWorkbook } from '@hierarchy-elements/core/features/formats/workbook/open';
import { Controller, type Extension } from '../../index.js';

/** Opens Excel workbooks, for the `formats` feature to read. */
export default class Workbooks extends Controller implements Extension {
  readonly openWorkbook = openWorkbook;
}
