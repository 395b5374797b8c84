import type { ChartContext } from '../../scene/context.js';
import { drawScene, type Scene } from '../../scene/scene.js';
import type { Surface } from '../../scene/surface.js';

/** A strip across an exported picture, such as its title, its scene or its legend. */
export interface Band {
  height: number;
  draw(surface: Surface, top: number): void;
}

/** What the bands around a scene are set with. */
export type BandContext = Pick<ChartContext, 'styler' | 'measure' | 'formats' | 'moreText'>;

export const gap = (height: number): Band => ({ height: Math.max(0, height), draw: () => undefined });

/** Bands one under the other. */
export function stack(...given: (Band | undefined)[]): Band {
  const bands = given.filter((band) => !!band);
  return {
    height: bands.reduce((sum, { height }) => sum + height, 0),
    draw(surface, top) {
      for (const band of bands) {
        band.draw(surface, top);
        top += band.height;
      }
    },
  };
}

/** A band that is clipped to a width, and starts `x` px from the left. */
export const inset = ({ height, draw }: Band, x: number, width: number): Band => ({
  height,
  draw: (surface, y) => surface.within({ x, y, width, height }, () => draw(surface, 0)),
});

export const sceneBand = (scene: Scene, x = 0): Band =>
  inset({ height: scene.height, draw: (surface) => drawScene(surface, scene) }, x, scene.width);
