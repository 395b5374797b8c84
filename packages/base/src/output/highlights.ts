import { drawScene, type Emphasis, type Mark, type Surface } from '@hierarchy-elements/core';
import { Controller } from '../host/controller.js';

/** What lies over the picture: the emphasis of the hovered mark, the focus ring, and a node that is being dragged. */
export class Highlights extends Controller {
  emphasis?: Emphasis;
  /** The mark that a tooltip would be about. */
  subject?: Mark;

  paint(): void {
    const { hover, style, animator, painter, press, focus, features } = this.chart;
    const scene = animator.shown;
    const { drag } = press;
    const hovered = scene && hover.markIn(scene);
    const focused = focus.ringedMark;
    const emphasis = hovered && !animator.isMoving ? scene.emphasize?.(hovered) : undefined;
    this.emphasis = emphasis;
    const extras = features.all.flatMap((each) => each.overlay?.() ?? []);
    const draw = (surface: Surface): void => {
      if (emphasis) drawScene(surface, emphasis);
      for (const drawExtra of extras) drawExtra(surface);
      if (focused) scene!.renderer.outline(surface, focused, style.styler!.theme);
      drag?.paint(surface);
    };
    painter.paintOverlay(scene && (emphasis || extras.length || focused || drag) ? draw : undefined, !!emphasis?.dims);
    // It stays through a transition, or a chart whose data keeps changing would never have a tooltip.
    const subject = hovered ?? (hover.by === 'keyboard' ? focused : undefined);
    this.subject = drag ? undefined : subject;
  }
}
