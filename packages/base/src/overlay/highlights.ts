import { drawScene, type Emphasis, type Mark, type Surface } from '@hierarchy-elements/core';
import type { Animator } from '../frame/animator.js';
import type { Painter } from '../frame/painter.js';
import type { Press } from '../input/press.js';
import type { Hover } from '../state/hover.js';
import type { PageStyle } from '../style/page-style.js';

interface Dependencies {
  hover: Hover;
  style: PageStyle;
  animator: Animator;
  painter: Painter;
  press: Press;
  ringedMark(): Mark | undefined;
}

/** What lies over the picture: the emphasis of the hovered mark, the focus ring, and a node that is being dragged. */
export class Highlights {
  emphasis?: Emphasis;
  /** The mark that a tooltip would be about. */
  subject?: Mark;
  /** Set by an element that has more to highlight than marks: how to draw that, if there is anything now. */
  extra?: () => ((surface: Surface) => void) | undefined;
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
  }

  paint(): void {
    const { hover, style, animator, painter, press, ringedMark } = this.#deps;
    const scene = animator.shown;
    const { drag } = press;
    const hovered = scene && hover.markIn(scene);
    const focused = ringedMark();
    const emphasis = hovered && !animator.isMoving ? scene.emphasize?.(hovered) : undefined;
    const drawExtra = this.extra?.();
    const draw = (surface: Surface): void => {
      if (emphasis) drawScene(surface, emphasis);
      drawExtra?.(surface);
      if (focused) scene!.renderer.outline(surface, focused, style.styler!.theme);
      drag?.paint(surface);
    };
    painter.paintOverlay(scene && (emphasis || drawExtra || focused || drag) ? draw : undefined, !!emphasis?.dims);
    this.emphasis = emphasis;
    // It stays through a transition, or a chart whose data keeps changing would never have a tooltip.
    const subject = hovered ?? (hover.by === 'keyboard' ? focused : undefined);
    this.subject = drag ? undefined : subject;
  }
}
