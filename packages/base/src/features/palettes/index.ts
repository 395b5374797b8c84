import { namedPalette } from '@hierarchy-elements/core/features/palettes/named-palette';
import { Controller } from '../../index.js';

/** The palettes of d3-scale-chromatic, for the `colors` feature. */
export default class Palettes extends Controller {
  readonly find = namedPalette;
}
