import { clamp, type Box, type Point } from '../geometry.js';
import { tweenArea, pairAreas } from '../scene/area-tween.js';
import { tweenDrill } from '../scene/drill-tween.js';
import { blendLabels, turnedBounds, type Label } from '../scene/label.js';
import { paintBlender, type Blend } from '../scene/paint.js';
import type { MarkPair } from '../scene/pairing.js';
import type { Tween } from '../scene/scene.js';
import { easingFor } from '../scene/tween.js';
import type { TileLabel, TileMark, TreemapScene } from './scene.js';

/** A label fades in while its tile grows by this share of its final size. */
const LABEL_FADE = 0.1;

function stretchedLabel({ label, width, height }: TileMark, scaleX: number, scaleY: number): TileLabel | undefined {
  if (!label || (scaleX >= 1 && scaleY >= 1)) return label;
  const box = turnedBounds(label, label.angle);
  // It fades in from when it first fits.
  const shown = (scale: number, needed: number): number =>
    scale >= 1 ? 1 : (scale - needed) / clamp(1 - needed, Number.EPSILON, LABEL_FADE);
  const opacity = Math.min(
    1,
    shown(scaleX, (box.x + box.width) / width),
    shown(scaleY, (box.y + box.height) / (label.barHeight || height)),
  );
  return opacity > 0 ? { ...label, opacity: label.opacity * opacity } : undefined;
}

/** How far a tile has moved within its parent, as a share of the parent's size. */
function driftOf({ from, to }: MarkPair<TileMark>): number {
  if (!from?.parent || !to?.parent) return 0;
  const placeIn = (tile: Box, parent: Box): Point => ({
    x: (tile.x - parent.x) / parent.width,
    y: (tile.y - parent.y) / parent.height,
  });
  const before = placeIn(from, from.parent);
  const after = placeIn(to, to.parent);
  return Math.abs(before.x - after.x) + Math.abs(before.y - after.y);
}

function tweenTile(pair: MarkPair<TileMark>, t: number, blend: Blend): void {
  const { from, to, mark } = pair;
  tweenArea(pair, t, blend);
  if (!from?.label && !to?.label) return;
  const fits = (label: Label): boolean => {
    const { x, y, width, height } = turnedBounds(label, label.angle);
    return (x + width) * mark.scale <= mark.width + 1 && (y + height) * mark.scale <= mark.height + 1;
  };
  mark.label = blendLabels(from?.label, to?.label, t, fits);
}

function tweenTiles(from: TreemapScene, to: TreemapScene, hurried: boolean): Tween<TreemapScene> {
  const pairing = pairAreas(from.marks, to.marks);
  const reshuffles = pairing.pairs.some((pair) => driftOf(pair) > 0.2);
  const frame: TreemapScene = { ...to, marks: pairing.marks, emphasize: undefined };
  return (time) => {
    const t = easingFor(hurried)(time);
    const blend = paintBlender(t);
    frame.seamOpacity = reshuffles ? Math.min(1, 8 * t * (1 - t)) : 0;
    for (const pair of pairing.pairs) tweenTile(pair, t, blend);
    return frame;
  };
}

export const tweenTreemap = (from: TreemapScene, to: TreemapScene, hurried: boolean): Tween<TreemapScene> =>
  tweenDrill(from, to, hurried, stretchedLabel) ?? tweenTiles(from, to, hurried);
