import { centerOf, clamp, TAU, type Box, type Point } from '../geometry.js';
import type { ChartContext } from '../scene/context.js';
import type { Label } from '../scene/label.js';
import { namesBeside } from '../scene/names.js';
import { lineHeight, runAt } from '../scene/text.js';
import { cutWording, wholeWordings } from '../scene/wording.js';
import { spread } from '../spread.js';
import { RIM, type SliceMark } from './scene.js';

/** A leaf or a top branch that needs a callout. */
export interface Unnamed {
  mark: SliceMark;
  states: string;
}

/** From the rim: to the bend of a leader, and to the text. */
const REACH = { bend: RIM + 2, text: RIM + 16 };
/** With less room than this beside the disc, names would be scraps. */
const LEAST_ROOM = 48;
const MOST_WIDTH = 260;
/** A name lies at most so many lines from its leaf. Among many, leaders that slant would run into each other. */
const MOST_SHIFT = { few: 5, many: 0.75 };
/** More would be a fringe that nobody reads. */
const MOST_IN_COLUMN = 14;
/** A line to a sector of fewer px would point at nothing. */
const LEAST_LENGTH = 2;

/** The places nearest to some sorted ones that lie a pitch apart and within bounds. */
function spreadOut(wanted: number[], pitch: number, [least, most]: [number, number]): number[] {
  const starts = wanted.map((_, index) => index * pitch);
  return spread(wanted, starts).map((place, index) =>
    clamp(place, least + starts[index], most - starts.at(-1)! + starts[index]),
  );
}

const angleOf = ({ span }: SliceMark): number => ((span.start + span.end) / 2) * TAU;

/** Names slices in a column on either side of a disc: those of the first ring first, then the largest, and as many as can stay near their sectors. */
export function addCallouts(context: ChartContext, unnamed: Unnamed[], field: Box, radius: number): void {
  const { tree, styler, size } = context;
  const center = centerOf(field);
  if (center.x - radius - REACH.text < LEAST_ROOM) return;
  const pitch = lineHeight(styler.theme.font);
  const bounds: [number, number] = [pitch / 2, size.height - pitch / 2];
  const pointAt = (mark: SliceMark, distance: number): Point => ({
    x: center.x + distance * Math.sin(angleOf(mark)),
    y: center.y - distance * Math.cos(angleOf(mark)),
  });
  const heightOf = ({ mark }: Unnamed): number => pointAt(mark, radius + REACH.bend).y;
  const placesOf = (column: Unnamed[]): number[] => spreadOut(column.map(heightOf), pitch, bounds);

  const callOut = ({ mark, states }: Unnamed, y: number, side: number): void => {
    const style = styler.text(states, undefined, mark.open);
    const font = styler.resized(style.font, Math.min(style.font.size, styler.theme.font.size));
    const bend = pointAt(mark, radius + REACH.bend);
    const rise = Math.max(0, Math.abs(y - center.y) - pitch / 2);
    const clear = Math.sqrt(Math.max(0, (radius + REACH.text) ** 2 - rise ** 2));
    const x = center.x + side * Math.max(clear, Math.abs(bend.x - center.x) + 8);
    const room = Math.min(MOST_WIDTH, (side > 0 ? size.width - x : x) - 2);
    const name = String(context.labelOf(mark.node, true));
    const wording =
      wholeWordings(context, mark.node, name, font).find(({ width }) => width <= room) ??
      cutWording(context, name, () => namesBeside(tree, mark.node), { font, width: room });
    if (!wording?.text || wording.text.length < (mark.label?.text.length ?? 0)) return;
    const { text, detail, indent, width } = wording;
    const runs = [runAt(text, font, style.color, 0, 0)];
    if (detail) runs.push({ ...runs[0], text: detail, color: style.quietColor, x: indent });
    const box = { x: side > 0 ? x : x - width, y: y - pitch / 2, width, height: pitch };
    mark.setLabel = undefined;
    mark.callout = {
      label: { ...box, text, detail, runs, opacity: style.opacity },
      leader: [pointAt(mark, mark.span.far * radius), bend, { x: x - side * 3, y }],
      paint: styler.paint('', { stroke: styler.grey(0.35), strokeWidth: 1 }),
    };
    mark.label = calloutLabel(mark);
  };

  for (const side of [1, -1]) {
    const candidates = unnamed
      .filter(({ mark }) => (angleOf(mark) < TAU / 2 ? 1 : -1) === side)
      .filter(({ mark: { span } }) => (span.end - span.start) * TAU * span.far * radius >= LEAST_LENGTH)
      .sort(
        (a, b) => +(b.mark.layer === 1) - +(a.mark.layer === 1) || tree.value[b.mark.node] - tree.value[a.mark.node],
      );
    const most = Math.min(MOST_IN_COLUMN, Math.floor(size.height / pitch));
    const mostShiftOf = ({ mark }: Unnamed): number =>
      MOST_SHIFT[candidates.length > most && mark.layer !== 1 ? 'many' : 'few'] * pitch;
    let column: Unnamed[] = [];
    for (const candidate of candidates.slice(0, 8 * most)) {
      const tried = [...column, candidate].sort((a, b) => heightOf(a) - heightOf(b));
      const isNear = (y: number, index: number): boolean =>
        Math.abs(y - heightOf(tried[index])) <= mostShiftOf(tried[index]);
      if (tried.length <= most && placesOf(tried).every(isNear)) column = tried;
    }
    placesOf(column).forEach((y, index) => callOut(column[index], y, side));
  }
}

/** A mark's callout as its label, from the mark's corner. */
export function calloutLabel({ callout, x, y }: SliceMark): Label | undefined {
  return callout && { ...callout.label, x: callout.label.x - x, y: callout.label.y - y };
}
