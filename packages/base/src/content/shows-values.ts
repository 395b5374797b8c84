import { detailHasValues, looseName, type Tree } from '@hierarchy-elements/core';
import type { Host } from '../host/host.js';

type ValueHost = Host<'labelDetail' | 'colorBy' | 'colorField' | 'valueFormat'>;

export const colorsByValueField = ({ colorField }: Pick<ValueHost, 'colorField'>, { fields }: Tree): boolean =>
  typeof colorField === 'string' && !!fields.valueKey && looseName(colorField) === looseName(fields.valueKey);

/**
 * Whether a chart writes values where the page has not placed them itself. One that does not size by them has no use
 * for a column that was only guessed, which may be people's pay, or for a count of leaves, which reads as a head count.
 */
export function showsValues(host: ValueHost, tree: Tree, sizesByValue: boolean): boolean {
  const { isValueGuessed, counted, countsRows } = tree.fields;
  const isAskedFor = detailHasValues(host.labelDetail) || host.colorBy === 'value' || colorsByValueField(host, tree);
  if (sizesByValue || isAskedFor) return true;
  return counted ? !!countsRows : !isValueGuessed || !!host.valueFormat;
}
