import { detailHasValues, looseName, type Tree } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import type { Host } from '../host/host.js';

export const colorsByValueField = ({ colorField }: Host, { fields }: Tree): boolean =>
  typeof colorField === 'string' && !!fields.valueKey && looseName(colorField) === looseName(fields.valueKey);

/**
 * Whether a chart writes values where the page has not placed them itself. One that does not size by them has no use
 * for a column that was only guessed, which may be people's pay, or for a count of leaves, which reads as a head count.
 */
export function showsValues({ host, model: { tree }, colors, diagram }: Chart): boolean {
  if (!tree) return true;
  const { isValueGuessed, counted, countsRows } = tree.fields;
  const isRequested =
    detailHasValues(host.labelDetail) ||
    colors.by === 'value' ||
    colors.by === 'change' ||
    !!host.baselineField ||
    colorsByValueField(host, tree);
  if (diagram.sizesByValue || isRequested) return true;
  return counted ? !!countsRows : !isValueGuessed || !!host.valueFormat;
}
