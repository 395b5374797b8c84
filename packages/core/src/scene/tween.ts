import { mix } from '../color/tone.js';
import { lerp } from '../geometry.js';
import { pairMarks, type Journey } from './pairing.js';
import type { Blend, Label, Mark, Paint, Progress, Scene } from './scene.js';

const cubicOut = (t: number): number => 1 - (1 - t) ** 3;
const cubicInOut = (t: number): number => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3);
const evenly = (t: number): Progress => ({ leave: t, move: t, enter: t });

/** How far a tile has moved within its parent, as a share of the parent's size. */
function driftOf(a: Mark, b: Mark): number {
  const along = (axis: 'x' | 'y', size: 'width' | 'height'): number =>
    Math.abs((a[axis] - a.parent![axis]) / a.parent![size] - (b[axis] - b.parent![axis]) / b.parent![size]);
  return along('x', 'width') + along('y', 'height');
}

const fits = (label: Label | undefined, mark: Mark): boolean =>
  !!label && label.x + label.width <= mark.width + 1 && label.y + label.height <= mark.height + 1;

function blendLabels(
  from: Label | undefined,
  to: Label | undefined,
  t: number,
  mark: Mark,
  nested = false,
): Label | undefined {
  if (!from && !to) return undefined;
  if (from && to && (from.text === to.text || to.html)) {
    const place = { x: lerp(from.x, to.x, t), y: lerp(from.y, to.y, t), opacity: lerp(from.opacity, to.opacity, t) };
    const size = to.html && { width: lerp(from.width, to.width, t), height: lerp(from.height, to.height, t) };
    const candidates = (t < 0.5 ? [from, to] : [to, from]).map((label) => ({ ...label, ...place, ...size }));
    return nested && !to.html ? candidates.find((label) => fits(label, mark)) : candidates[0];
  }
  // One fades out before the other fades in, so that they never overprint.
  const label = t < 0.5 ? from : to;
  if (!label || (nested && !fits(label, mark))) return undefined;
  return { ...label, opacity: label.opacity * Math.abs(1 - 2 * t) };
}

/** Blends paints once per pair and frame, which keeps equal paints identical. */
function paintBlender(t: number): Blend {
  const blends = new Map<Paint, Map<Paint, Paint>>();
  const color = (a?: string, b?: string): string | undefined => (a && b && a !== b ? mix(a, b, t) : t < 0.5 ? a : b);
  return (from, to) => {
    if (from === to) return to;
    let row = blends.get(from);
    if (!row) blends.set(from, (row = new Map()));
    let blend = row.get(to);
    if (!blend) {
      blend = {
        fill: color(from.fill, to.fill),
        stroke: color(from.stroke, to.stroke),
        strokeWidth: lerp(from.strokeWidth ?? 1, to.strokeWidth ?? 1, t),
        dash: (t < 0.5 ? from : to).dash,
        opacity: lerp(from.opacity ?? 1, to.opacity ?? 1, t),
      };
      row.set(to, blend);
    }
    return blend;
  };
}

/**
 * The way from one scene to another. Any frame of it can start the next tween, so every move can be interrupted.
 * Frames reuse their marks: each call of `at` overwrites the last.
 */
export class Tween {
  readonly #from: Scene;
  readonly #to: Scene;
  readonly #journeys: Journey[];
  readonly #moveLines?: (progress: Progress, blend: Blend) => void;
  readonly #frame: Scene;
  readonly #reshuffles: boolean;
  readonly #progressAt: (time: number) => Progress;

  /** A tween that is `hurried` cuts into another, so it starts at speed and has no stages. */
  constructor(from: Scene, to: Scene, hurried = false) {
    this.#from = from;
    this.#to = to;
    const [before, after] = [from.detail?.matching(to) ?? from, to.detail?.matching(from) ?? to];
    const { journeys, byMark } = pairMarks(before, after);
    const { swing, lines, stages } = to.motion;
    this.#journeys = journeys;
    if (swing) for (const each of journeys) each.swing = swing(each.start, from.center, each.end, to.center);
    const marks = journeys.map(({ mark }) => mark).sort((a, b) => a.layer - b.layer);
    this.#frame = { ...to, marks, bands: undefined, detail: undefined, emphasize: undefined };
    this.#moveLines = lines?.(before, after, this.#frame, (mark) => byMark.get(mark));

    this.#reshuffles =
      !!to.seam && journeys.some(({ from: a, to: b }) => a?.parent && b?.parent && driftOf(a, b) > 0.2);
    this.#progressAt =
      stages && !hurried ? stages(journeys) : (time) => evenly((hurried ? cubicOut : cubicInOut)(time));
  }

  /** The scene a fraction of the time along. */
  at(time: number): Scene {
    const progress = this.#progressAt(time);
    const t = progress.move;
    const blend = paintBlender(t);
    const frame = this.#frame;
    frame.center = {
      x: lerp(this.#from.center.x, this.#to.center.x, t),
      y: lerp(this.#from.center.y, this.#to.center.y, t),
    };
    frame.seamOpacity = this.#reshuffles ? Math.min(1, 8 * t * (1 - t)) : 0;
    for (const journey of this.#journeys) this.#moveMark(journey, progress, blend);
    this.#moveLines?.(progress, blend);
    this.#to.motion.tidy?.(frame.marks, frame);
    return frame;
  }

  #moveMark({ from, to, start, end, anchor, mark, swing }: Journey, progress: Progress, blend: Blend): void {
    const { nested } = this.#to.motion;
    const t = from && to ? progress.move : to ? progress.enter : progress.leave;
    mark.width = lerp(start.width, end.width, t);
    mark.height = lerp(start.height, end.height, t);
    if (swing) swing(mark, t, this.#frame.center);
    else {
      // A mark that comes or goes in a stage of its own rides along with its anchor all the same.
      const lag = anchor ? progress.move - t : 0;
      mark.x = lerp(start.x, end.x, t) + (lag && lag * (anchor!.end.x - anchor!.start.x));
      mark.y = lerp(start.y, end.y, t) + (lag && lag * (anchor!.end.y - anchor!.start.y));
    }
    if (from && to) {
      mark.opacity = lerp(from.hidden && !to.hidden ? 0 : from.opacity, to.hidden && !from.hidden ? 0 : to.opacity, t);
      mark.paint = blend(from.paint, to.paint);
      mark.radius = lerp(from.radius, to.radius, t);
      mark.scale = lerp(from.scale, to.scale, t);
      mark.badge = (t < 0.5 ? from : to).badge;
      mark.label = blendLabels(from.label, to.label, t, mark, nested);
    } else {
      // Tiles that fly out of the view stay solid for most of the way.
      const presence = to ? t : 1 - t;
      mark.opacity = (to ?? from)!.opacity * (nested ? Math.min(1, presence * 1.6) : presence);
      const { label, badge } = (to ?? from)!;
      // Cards overlap as they slide in and out, so their text comes last and goes first.
      const lateness = this.#to.motion.stages ? presence ** 5 : 1;
      mark.label = nested
        ? blendLabels(from?.label, to?.label, t, mark, true)
        : label && { ...label, opacity: label.opacity * lateness };
      mark.badge = lateness > 0.4 ? badge : undefined;
    }
  }
}
