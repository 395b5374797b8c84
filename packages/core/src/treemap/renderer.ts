import { centerOf, contains, grow } from '../geometry.js';
import { drawFocusRing } from '../scene/focus-ring.js';
import { drawLabel, labelBox, turnedBounds } from '../scene/label.js';
import { canBeHit, isPainted } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { Renderer } from '../scene/scene.js';
import type { Surface } from '../scene/surface.js';
import type { TileMark, TreemapScene } from './scene.js';
import { tweenTreemap } from './tween.js';

const SHADOW: Paint = { fill: 'rgba(0, 0, 0, 0.16)' };
/** The thin gap beside a tile counts as the tile, or sweeping across would flicker to the parent. */
const GUTTER = 2;
/** The focus ring of a smaller tile grows to this. */
const LEAST_RING = 10;

function drawTile(surface: Surface, mark: TileMark, { seam, seamOpacity }: TreemapScene): void {
  const { paint, opacity, radius, shading } = mark;
  if (shading === 'shadow') {
    const { x, y, width, height } = mark;
    surface.rect(grow({ x: x + 1, y: y + 1.5, width, height }, 0.6), radius + 1, SHADOW, opacity * 0.7);
    surface.rect({ x: x + 0.6, y: y + 1, width, height }, radius, SHADOW, opacity);
  }
  surface.rect(mark, radius, paint, opacity);
  if (shading && shading !== 'shadow') surface.cushion(mark, shading, opacity * (paint.opacity ?? 1));
  if (seamOpacity && radius > 2 && !mark.open && opacity === 1) surface.rect(grow(mark, 1), 0, seam, seamOpacity);
}

function drawOnPlate(surface: Surface, mark: TileMark): void {
  const { plate, angle, opacity } = mark.label!;
  surface.rect(grow(turnedBounds(labelBox(mark)!, angle), 0.5), 0, plate!, opacity * mark.opacity);
  drawLabel(surface, mark);
}

/** In a title bar that a chain of groups shares, the one whose name is at a point. */
function stepAt(mark: TileMark, x: number, y: number): TileMark {
  const box = mark.label?.steps && labelBox(mark);
  if (!box || y > box.y + box.height + GUTTER) return mark;
  const step = mark.label!.steps!.find(({ end }) => x < box.x + end * mark.scale);
  let found: TileMark | undefined = mark;
  while (step && found && found.node !== step.node) found = found.parent;
  return found ?? mark;
}

export const treemapRenderer: Renderer<TreemapScene> = {
  draw(surface, scene, moving) {
    // The name of a group without a title bar lies over its children.
    const overlaid: TileMark[] = [];
    for (const mark of scene.marks) {
      if (!isPainted(mark, scene, moving)) continue;
      surface.beginNode?.(mark);
      drawTile(surface, mark, scene);
      if (!mark.label?.plate) drawLabel(surface, mark);
      else if (!mark.isEcho) overlaid.push(mark);
    }
    surface.beginNode?.();
    for (const mark of overlaid) drawOnPlate(surface, mark);
  },

  hitTest({ marks }, { x, y }) {
    let beside: TileMark | undefined;
    for (let i = marks.length - 1; i >= 0; i--) {
      const mark = marks[i];
      if (mark.x - x > GUTTER || x - mark.x > mark.width + GUTTER || !canBeHit(mark)) continue;
      if (contains(mark, x, y)) return beside?.parent === mark ? beside : stepAt(mark, x, y);
      if (y >= mark.y - GUTTER && y <= mark.y + mark.height + GUTTER) beside ??= mark;
    }
    return beside;
  },

  interpolate: tweenTreemap,

  outline(surface, mark, theme) {
    const lacking = Math.max(0, LEAST_RING - Math.min(mark.width, mark.height));
    drawFocusRing(surface, grow(mark, lacking / 2), mark.radius, theme, true);
  },

  anchor: (mark) => ({ box: mark, spinner: centerOf(mark) }),
};
