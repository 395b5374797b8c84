import type { TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import type { Places } from '../host/extension.js';

/** What the extensions put in one place. */
export const renderPlace = ({ features }: Chart, place: keyof Places): (TemplateResult | undefined)[] =>
  features.all.flatMap((each) => (each[place] ? [each[place]()] : []));
