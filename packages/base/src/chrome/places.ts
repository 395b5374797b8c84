import { repeat } from 'lit/directives/repeat.js';
import type { Chart } from '../chart.js';
import type { Places } from '../host/extension.js';

/** What the extensions put in one place. Each keeps its DOM when another arrives. */
export const renderPlace = ({ features }: Chart, place: keyof Places): unknown =>
  repeat(
    features.all.filter((each) => each[place]),
    (each) => each,
    (each) => each[place]!(),
  );
