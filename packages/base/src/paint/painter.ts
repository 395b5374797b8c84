import { centerOf, drawScene, findMark, grow, type Mark, type Scene, type Surface } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { CanvasSurface } from './canvas-surface.js';

/** Larger canvases fail in Safari. */
const MAX_PIXELS = 2 ** 24;

/** Paints the picture on one canvas, and hover and focus on another above it, so that these never repaint the first. */
export class Painter {
  /** What lies over the picture now. */
  emphasis?: Scene;
  readonly #chart: Chart;
  readonly #spinners = new Map<number, HTMLElement>();

  constructor(chart: Chart) {
    this.#chart = chart;
    let watch: AbortController | undefined;
    // Zooming the page or moving to another screen changes the pixel ratio.
    const watchRatio = (): void => {
      watch?.abort();
      watch = new AbortController();
      const changed = (): void => {
        watchRatio();
        chart.stage.reframe(false);
      };
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, { signal: watch.signal });
    };
    chart.host.addController({ hostConnected: watchRatio, hostDisconnected: () => watch?.abort() });
  }

  #on(className: string, draw: ((surface: Surface) => void) | undefined): void {
    const { host, stage, looks } = this.#chart;
    const canvas = this.#chart.part<HTMLCanvasElement>(className);
    if (!canvas) return;
    canvas.hidden = !draw;
    if (!stage.size.width || !host.isConnected) canvas.width = canvas.height = 0;
    if (!draw) return;
    const { width, height } = stage.size;
    const ratio = Math.min(
      devicePixelRatio * (host.currentCSSZoom ?? 1),
      Math.max(1, Math.sqrt(MAX_PIXELS / (width * height))),
    );
    CanvasSurface.paint(canvas, stage.size, ratio, looks.styler!.theme.rtl, draw);
  }

  paint(scene: Scene | undefined, moving: boolean): void {
    this.#on('picture', scene && ((surface) => drawScene(surface, scene, { moving })));
    this.paintOverlay(scene, moving);
  }

  paintOverlay(scene: Scene | undefined, moving: boolean): void {
    const chart = this.#chart;
    const hovered = scene && chart.hover.markIn(scene);
    const emphasis = (this.emphasis = hovered && !moving ? scene.emphasize?.(hovered) : undefined);
    const focused = scene && chart.keyboard.ringedMark(scene);
    const { isDragging } = chart.gestures;
    this.#on(
      'overlay',
      scene && (emphasis || focused || isDragging)
        ? (surface) => {
            if (emphasis) drawScene(surface, emphasis);
            if (focused) this.#drawFocusRing(surface, focused, scene);
            if (isDragging) chart.diagram.paintOverlay?.(surface);
          }
        : undefined,
    );
    chart.part('picture')?.classList.toggle('dimmed', !!emphasis && !!scene?.sparse);
    // It stays through a transition, or a chart whose data keeps changing would never have one.
    chart.tooltip.update(hovered ?? (chart.hover.by === 'keyboard' ? focused : undefined));
  }

  /** Two tones, so that it shows on any colour. */
  #drawFocusRing(surface: Surface, mark: Mark, { motion, sparse }: Scene): void {
    const { accent, background } = this.#chart.looks.styler!.theme;
    const box = grow(mark, motion.nested ? Math.max(0, (10 - Math.min(mark.width, mark.height)) / 2) : sparse ? 7 : 4);
    const radius = sparse ? box.width / 2 : mark.radius + (motion.nested ? 0 : 4);
    surface.rect(box, radius, { stroke: background, strokeWidth: motion.nested ? 5 : 4 }, 1);
    surface.rect(box, radius, { stroke: accent, strokeWidth: motion.nested ? 3 : 2.5 }, 1);
  }

  /** Busy marks are elements that CSS turns, so waiting paints nothing. */
  placeSpinners(scene: Scene | undefined): void {
    const chart = this.#chart;
    const { pending } = chart.lazy;
    if (!pending.size && !this.#spinners.size) return;
    for (const node of new Set([...this.#spinners.keys(), ...pending.keys()])) {
      const mark = pending.has(node) ? findMark(scene, chart.tree, node) : undefined;
      let spinner = this.#spinners.get(node);
      if (!mark) {
        spinner?.remove();
        this.#spinners.delete(node);
        continue;
      }
      if (!spinner) {
        this.#spinners.set(node, (spinner = Object.assign(document.createElement('i'), { className: 'spinner' })));
        spinner.setAttribute('part', 'busy');
        chart.part('cards')!.append(spinner);
      }
      const { x, y } = scene!.motion.stages ? { x: mark.x + mark.width, y: mark.y } : centerOf(mark);
      spinner.style.translate = `${x}px ${y}px`;
      spinner.classList.toggle('around', !!scene!.sparse);
    }
  }
}
