import { chosenFormat } from '@hierarchy-elements/core/features/number-formats/chosen-format';
import { Controller, type Extension } from '../../index.js';

/** Writes numbers as `value-format`, `color-format` or the unit of the data says. */
export default class NumberFormats extends Controller implements Extension {
  readonly chosenFormat = chosenFormat;
}
