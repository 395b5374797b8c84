import { easeCubicInOut, easeCubicOut, easeSinInOut } from 'd3-ease';
import { mix } from '../color/tone.js';
import { clamp, lerp, TAU, type Box, type Point } from '../geometry.js';
import { pairMarks, withoutFineDetail, type Journey } from './pairing.js';
import { createMark, type Edge, type Label, type Mark, type Paint, type Ring, type Scene } from './scene.js';

/** How far each kind of change has come. */
interface Progress {
  leave: number;
  move: number;
  enter: number;
}

/** The turn from one angle to another by the shorter arc. */
export const shorterArc = (from: number, to: number): number => to - from - TAU * Math.round((to - from) / TAU);

function polar(box: Box, center: Point): [radius: number, angle: number] {
  const dx = box.x + box.width / 2 - center.x;
  const dy = box.y + box.height / 2 - center.y;
  return [Math.sqrt(dx * dx + dy * dy), Math.atan2(dy, dx)];
}

/** A journey round the centre. A mark at the centre has no angle, so it takes that of its other end. */
function swing({ start, end }: Journey, from: Point, to: Point): [r0: number, r1: number, a0: number, a1: number] {
  const [r0, a0] = polar(start, from);
  const [r1, a1] = polar(end, to);
  const first = r0 < 0.01 ? a1 : a0;
  return [r0, r1, first, r1 < 0.01 ? first : first + shorterArc(first, a1)];
}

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
function paintBlender(t: number): (from: Paint, to: Paint) => Paint {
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

interface Moving extends Journey {
  mark: Mark;
  arc?: ReturnType<typeof swing>;
}

interface MovingEdge {
  from?: Edge;
  to?: Edge;
  edge: Edge;
}

/**
 * The way from one scene to another. Any frame of it can start the next tween, so every move can be interrupted.
 * Frames reuse their marks: each call of `at` overwrites the last.
 */
export class Tween {
  readonly from: Scene;
  readonly to: Scene;
  readonly hurried: boolean;
  readonly #moving: Moving[] = [];
  readonly #edges: MovingEdge[] = [];
  readonly #frame: Scene;
  readonly #reshuffles: boolean;
  readonly #stages: Record<keyof Progress, [start: number, end: number]>;

  /** A tween that is `hurried` cuts into another, so it starts at speed and has no stages. */
  constructor(from: Scene, to: Scene, hurried = false) {
    this.hurried = hurried;
    this.from = from;
    this.to = to;
    const journeys = pairMarks(...withoutFineDetail(from, to));
    const byJourney = new Map<Journey | undefined, Mark>();
    for (const journey of journeys.values()) {
      if (byJourney.has(journey)) continue;
      const model = (journey.to ?? journey.from)!;
      const mark = Object.assign(createMark(model.tree, model.node, model, model.paint), model);
      mark.minor = model.minor && (journey.from?.minor ?? true);
      mark.hidden = model.hidden && (journey.from?.hidden ?? true);
      byJourney.set(journey, mark);
      const { start, end, anchor } = journey;
      const arc = to.motion.polar ? swing(journey, from.center, to.center) : undefined;
      this.#moving.push({ from: journey.from, to: journey.to, start, end, anchor, mark, arc });
    }
    const markFor = (mark: Mark | undefined): Mark | undefined => mark && byJourney.get(journeys.get(mark));
    for (const { mark } of this.#moving) mark.parent = markFor(mark.parent);
    this.#pairEdges(markFor);
    const marks = this.#moving.map(({ mark }) => mark).sort((a, b) => a.layer - b.layer);
    this.#frame = { ...to, marks, edges: this.#edges.map(({ edge }) => edge), emphasize: undefined };

    this.#reshuffles =
      !!to.seam && this.#moving.some(({ from: a, to: b }) => a?.parent && b?.parent && driftOf(a, b) > 0.2);
    const leaves = to.motion.staged && this.#moving.some((each) => !each.to);
    const enters = to.motion.staged && this.#moving.some((each) => !each.from);
    this.#stages =
      to.motion.staged && !hurried
        ? {
            leave: [0, enters ? 0.3 : 0.5],
            move: [leaves ? 0.22 : 0, enters ? 0.7 : 1],
            enter: [leaves ? 0.6 : 0.4, 1],
          }
        : { leave: [0, 1], move: [0, 1], enter: [0, 1] };
  }

  #pairEdges(markFor: (mark: Mark) => Mark | undefined): void {
    const numbers = new Map(this.#moving.map(({ mark }, index) => [mark, index]));
    const pairs = new Map<number, MovingEdge>();
    for (const side of ['to', 'from'] as const) {
      for (const edge of this[side].edges) {
        const target = markFor(edge.target);
        const source = target && markFor(edge.source);
        if (!source || !target || edge.opacity <= 0) continue;
        const key = (numbers.get(source)! * numbers.size + numbers.get(target)!) * 1024 + (edge.repeat % 1024);
        const pair = pairs.get(key);
        if (pair) {
          pair[side] = edge;
          pair.edge.minor &&= edge.minor;
        } else pairs.set(key, { from: undefined, to: undefined, edge: { ...edge, source, target }, [side]: edge });
      }
    }
    for (const pair of pairs.values()) this.#edges.push(pair);
  }

  /** The scene a fraction of the time along. */
  at(time: number): Scene {
    const ease = this.hurried ? easeCubicOut : this.to.motion.staged ? easeSinInOut : easeCubicInOut;
    const stage = ([start, end]: [number, number]): number => ease(clamp((time - start) / (end - start), 0, 1));
    const progress = {
      leave: stage(this.#stages.leave),
      move: stage(this.#stages.move),
      enter: stage(this.#stages.enter),
    };
    const t = progress.move;
    const blend = paintBlender(t);
    const frame = this.#frame;
    frame.center = {
      x: lerp(this.from.center.x, this.to.center.x, t),
      y: lerp(this.from.center.y, this.to.center.y, t),
    };
    frame.seamOpacity = this.#reshuffles ? Math.min(1, 8 * t * (1 - t)) : 0;
    for (const moving of this.#moving) this.#moveMark(moving, progress, blend);
    for (const { from, to, edge } of this.#edges) {
      if (from && to) {
        edge.paint = blend(from.paint, to.paint);
        edge.opacity = lerp(from.opacity, to.opacity, t);
        edge.lead = lerp(from.lead, to.lead, t);
        edge.angle = from.angle + shorterArc(from.angle, to.angle) * t;
      } else edge.opacity = to ? to.opacity * progress.enter : from!.opacity * (1 - progress.leave);
    }
    frame.rings = Array.from({ length: Math.max(this.from.rings.length, this.to.rings.length) }, (_, index): Ring => {
      const from = this.from.rings.at(index);
      const to = this.to.rings.at(index);
      const radius = lerp((from ?? to)!.radius, (to ?? from)!.radius, t);
      return { radius, paint: (to ?? from)!.paint, opacity: lerp(from?.opacity ?? 0, to?.opacity ?? 0, t) };
    });
    this.to.motion.tidy?.(frame.marks, frame);
    return frame;
  }

  #moveMark(
    { from, to, start, end, anchor, mark, arc }: Moving,
    progress: Progress,
    blend: (a: Paint, b: Paint) => Paint,
  ): void {
    const { nested } = this.to.motion;
    const t = from && to ? progress.move : to ? progress.enter : progress.leave;
    mark.width = lerp(start.width, end.width, t);
    mark.height = lerp(start.height, end.height, t);
    if (arc) {
      const radius = lerp(arc[0], arc[1], t);
      const angle = lerp(arc[2], arc[3], t);
      mark.x = this.#frame.center.x + radius * Math.cos(angle) - mark.width / 2;
      mark.y = this.#frame.center.y + radius * Math.sin(angle) - mark.height / 2;
    } else {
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
      const lateness = this.to.motion.staged ? presence ** 5 : 1;
      mark.label = nested
        ? blendLabels(from?.label, to?.label, t, mark, true)
        : label && { ...label, opacity: label.opacity * lateness };
      mark.badge = lateness > 0.4 ? badge : undefined;
    }
  }
}
