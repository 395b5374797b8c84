import {
  cached,
  CUSHION_LIGHT,
  CUSHIONS,
  startsRightToLeft,
  type Box,
  type Font,
  type Paint,
  type PathSink,
  type Picture,
  type PlacedPicture,
  type Point,
  type Size,
  type Surface,
  type TextRun,
  type View,
} from '@hierarchy-elements/core';

/** A path of many shapes saves calls, but its cost grows faster than its length. */
const BATCH = 24;
const SPRITE = 64;
const NO_DASH: number[] = [];

/** What the context was last set to. */
interface State {
  fill?: string;
  stroke?: string;
  width?: number;
  alpha?: number;
  dash?: readonly number[];
  font?: Font;
  direction?: CanvasDirection;
}

/** A picture as a canvas needs it. */
export interface CanvasPicture extends Picture {
  /** Undefined until it has loaded. */
  readonly bitmap?: HTMLCanvasElement;
  /** Resolves when it has loaded, failed, or taken too long. */
  load(): Promise<void>;
}

const sprites = new Map<string, HTMLCanvasElement>();

function drawCushionSprite(kind: keyof typeof CUSHIONS): HTMLCanvasElement {
  const sprite = Object.assign(document.createElement('canvas'), { width: SPRITE, height: SPRITE });
  const context = sprite.getContext('2d')!;
  const x = CUSHION_LIGHT.x * SPRITE;
  const y = CUSHION_LIGHT.y * SPRITE;
  const gradient = context.createRadialGradient(x, y, 0, x, y, CUSHION_LIGHT.radius * SPRITE);
  const { color, stops } = CUSHIONS[kind];
  stops.forEach((alpha, i) => gradient.addColorStop(i / (stops.length - 1), `rgba(${color},${alpha})`));
  context.fillStyle = gradient;
  context.fillRect(0, 0, SPRITE, SPRITE);
  return sprite;
}

/** Draws on a canvas, with rectangles on whole device pixels and no state set twice. */
export class CanvasSurface implements Surface {
  readonly #context: CanvasRenderingContext2D;
  readonly #ratio: number;
  readonly #size: Size;
  readonly #loading: Promise<void>[] = [];
  #state: State = {};
  readonly #box: Box = { x: NaN, y: NaN, width: NaN, height: NaN };
  #batch?: { paint: Paint; opacity: number; count: number };

  private constructor(context: CanvasRenderingContext2D, size: Size, ratio: number) {
    this.#context = context;
    this.#size = size;
    this.#ratio = ratio;
  }

  /** Sizes and clears a canvas, and draws on it. Returns the loading of each picture that had to be left out. */
  static paint(
    canvas: HTMLCanvasElement,
    size: Size,
    ratio: number,
    draw: (surface: Surface) => void,
  ): Promise<void>[] {
    const width = Math.max(1, Math.round(size.width * ratio));
    const height = Math.max(1, Math.round(size.height * ratio));
    const { style } = canvas;
    const isResized = canvas.width !== width || canvas.height !== height;
    if (isResized) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    if (!isResized) {
      context.resetTransform();
      context.clearRect(0, 0, width, height);
    }
    style.width = `${width / ratio}px`;
    style.height = `${height / ratio}px`;
    context.scale(ratio, ratio);
    context.textAlign = 'left';
    context.lineJoin = 'round';
    const surface = new CanvasSurface(context, size, ratio);
    draw(surface);
    surface.#flush();
    return surface.#loading;
  }

  #alpha(alpha: number): void {
    if (alpha !== this.#state.alpha) this.#context.globalAlpha = alpha;
    this.#state.alpha = alpha;
  }

  #fill(color: string): void {
    if (color !== this.#state.fill) this.#context.fillStyle = color;
    this.#state.fill = color;
  }

  #stroke(color: string, width: number, dash: readonly number[] = NO_DASH): void {
    const context = this.#context;
    const state = this.#state;
    if (color !== state.stroke) context.strokeStyle = color;
    if (width !== state.width) context.lineWidth = width;
    if (dash !== state.dash) context.setLineDash(dash);
    state.stroke = color;
    state.width = width;
    state.dash = dash;
  }

  #flush(): void {
    if (!this.#batch) return;
    const { paint, opacity } = this.#batch;
    const { fill, stroke, strokeWidth = 1 } = paint;
    this.#batch = undefined;
    this.#alpha(opacity * (paint.opacity ?? 1));
    if (fill) {
      this.#fill(fill);
      this.#context.fill();
    }
    if (stroke && strokeWidth > 0) {
      this.#stroke(stroke, strokeWidth, paint.dash);
      this.#context.stroke();
    }
  }

  /** Far outside the view, a coordinate would lose precision on the way to the rasteriser, so it is clamped too. */
  #snapped({ x, y, width, height }: Box): Box {
    const ratio = this.#ratio;
    const box = this.#box;
    const right = this.#size.width + 100;
    const bottom = this.#size.height + 100;
    box.x = Math.round((x > -100 ? x : -100) * ratio) / ratio;
    box.y = Math.round((y > -100 ? y : -100) * ratio) / ratio;
    box.width = Math.round((x + width < right ? x + width : right) * ratio) / ratio - box.x;
    box.height = Math.round((y + height < bottom ? y + height : bottom) * ratio) / ratio - box.y;
    return box;
  }

  rect(box: Box, radius: number, paint: Paint, opacity: number): void {
    this.#flush();
    const { x, y, width, height } = this.#snapped(box);
    if (width <= 0 || height <= 0) return;
    const context = this.#context;
    this.#alpha(opacity * (paint.opacity ?? 1));
    if (paint.fill) {
      this.#fill(paint.fill);
      if (radius < 1) context.fillRect(x, y, width, height);
      else {
        context.beginPath();
        context.roundRect(x, y, width, height, radius);
        context.fill();
      }
    }
    if (!paint.stroke) return;
    const line = Math.min(paint.strokeWidth ?? 1, width, height);
    if (line <= 0) return;
    this.#stroke(paint.stroke, line, paint.dash);
    context.beginPath();
    context.roundRect(x + line / 2, y + line / 2, width - line, height - line, Math.max(0, radius - line / 2));
    context.stroke();
  }

  path(paint: Paint, opacity: number): PathSink {
    const batch = this.#batch;
    if (batch?.paint !== paint || batch.opacity !== opacity || ++batch.count > (paint.fill ? 1 : BATCH)) {
      this.#flush();
      this.#batch = { paint, opacity, count: 1 };
      this.#context.beginPath();
    }
    return this.#context;
  }

  text(run: TextRun, x: number, y: number, scale: number, opacity: number, halo?: string): void {
    this.#flush();
    const context = this.#context;
    if (run.font !== this.#state.font) context.font = run.font.css;
    this.#state.font = run.font;
    const direction = startsRightToLeft(run.text) ? 'rtl' : 'ltr';
    if (direction !== this.#state.direction) context.direction = direction;
    this.#state.direction = direction;
    this.#alpha(opacity);
    this.#fill(run.color);
    if (halo) this.#stroke(halo, 3);
    if (run.letters) return this.#letters(run, { x, y, k: scale }, halo ? ['strokeText', 'fillText'] : ['fillText']);
    let left = x + run.x * scale;
    let baseline = Math.round((y + run.y * scale) * this.#ratio) / this.#ratio;
    if (scale !== 1) {
      context.save();
      context.transform(scale, 0, 0, scale, left, baseline);
      left = 0;
      baseline = 0;
    }
    if (halo) context.strokeText(run.text, left, baseline);
    context.fillText(run.text, left, baseline);
    if (scale !== 1) context.restore();
  }

  #letters({ text, letters }: TextRun, { x, y, k }: View, passes: ('strokeText' | 'fillText')[]): void {
    const context = this.#context;
    const before = context.getTransform();
    for (const pass of passes) {
      letters!.forEach((letter, index) => {
        const [cos, sin] = [Math.cos, Math.sin].map((of) => k * of((letter.angle * Math.PI) / 180));
        context.transform(cos, sin, -sin, cos, x + letter.x * k, y + letter.y * k);
        context[pass](text[index], 0, 0);
        context.setTransform(before);
      });
    }
  }

  cushion(box: Box, kind: keyof typeof CUSHIONS, opacity: number): void {
    const { x, y, width, height } = this.#snapped(box);
    this.#alpha(opacity);
    this.#context.drawImage(
      cached(sprites, kind, () => drawCushionSprite(kind)),
      x,
      y,
      width,
      height,
    );
  }

  picture({ picture, radius, x, y, width, height }: PlacedPicture, opacity: number): void {
    const { bitmap } = picture as CanvasPicture;
    if (!bitmap) return void this.#loading.push((picture as CanvasPicture).load());
    const context = this.#context;
    const cover = Math.max(width / bitmap.width, height / bitmap.height);
    const drawn = { width: bitmap.width * cover, height: bitmap.height * cover };
    this.#flush();
    this.#alpha(opacity);
    context.save();
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
    context.clip();
    context.imageSmoothingQuality = 'high';
    context.drawImage(
      bitmap,
      x + (width - drawn.width) / 2,
      y + (height - drawn.height) / 2,
      drawn.width,
      drawn.height,
    );
    context.restore();
  }

  turned({ x, y }: Point, degrees: number, draw: () => void): void {
    const context = this.#context;
    this.#flush();
    const before = context.getTransform();
    context.translate(x, y);
    context.rotate((degrees * Math.PI) / 180);
    context.translate(-x, -y);
    draw();
    this.#flush();
    context.setTransform(before);
  }

  within({ x, y, width, height }: Box, draw: () => void, radius = 0): void {
    const context = this.#context;
    this.#flush();
    context.save();
    context.translate(x, y);
    context.beginPath();
    context.roundRect(0, 0, width, height, radius);
    context.clip();
    draw();
    this.#flush();
    context.restore();
    this.#state = {};
  }
}
