import type { Legend } from '../../color/coloring.js';
import { formatCount, quote } from '../../data/problems.js';
import type { Size } from '../../geometry.js';
import type { Theme } from '../../scene/styler.js';
import type { Surface } from '../../scene/surface.js';
import { gap, inset, stack, type Band, type BandContext } from './band.js';
import { legendBand } from './legend-band.js';
import type { SvgElement } from './svg-element.js';
import { SvgSurface } from './svg.js';
import {
  endBand,
  headingBand,
  notesBand,
  quietInk,
  strongInk,
  textBand,
  type Heading,
  type Ink,
} from './text-bands.js';

/** The texts that a page gives to a picture. They wrap. */
export interface FigureTexts {
  title?: string;
  subtitle?: string;
  /** Such as the source of the data. */
  footer?: string;
}

/** A whole picture for export. */
export interface Figure extends Size {
  theme: Theme;
  content: Band;
}

/** What stands around a scene. */
export interface Surround extends FigureTexts {
  heading?: Heading;
  legend?: Legend;
  /** Quiet notes under the legend. */
  footnotes?: string[];
  /** The last line, at its end: the number of a sheet. Even an empty one takes room. */
  folio?: string;
  /** The px that are left free on all sides. Default: some if there is a title, a subtitle or a footer. */
  margin?: number;
  /** In px. Default: it goes by the width. */
  titleSize?: number;
}

/** Throws unless a length that the page has given for a picture is a number of px up to `most`. */
export function checkLength(name: string, length: unknown, most: number): void {
  if (typeof length !== 'number' || !(length >= 1 && length <= most))
    throw new RangeError(`${name} must be a number of px from 1 to ${formatCount(most)}, not ${quote(length)}.`);
}

/** A picture with texts of the page's has a margin. */
export const marginFor = ({ title, subtitle, footer }: FigureTexts, width: number): number =>
  title || subtitle || footer ? Math.round(width / 50) : 0;

/** Lays out what stands around a scene in a picture of some width, and so knows the room that is left for it. */
export class Mount {
  /** The width inside the margins. */
  readonly width: number;
  readonly above: Band;
  readonly below: Band;
  readonly #theme: Theme;
  readonly #margin: number;

  constructor(context: BandContext, outerWidth: number, surround: Surround) {
    const { styler } = context;
    const { heading, legend, footnotes = [], folio } = surround;
    const [title, subtitle, footer] = [surround.title, surround.subtitle, surround.footer].map((text) =>
      String(text ?? '').trim(),
    );
    const [strong, quiet] = [strongInk(context), quietInk(context)];
    const { size } = quiet.font;
    const titleSize = surround.titleSize ?? Math.round(Math.max(size * 1.4, outerWidth / 44));
    const sized = ({ font, color }: Ink, share: number): Ink => ({
      font: styler.resized(font, Math.max(size, Math.round(titleSize * share))),
      color,
    });
    this.#theme = styler.theme;
    this.#margin = surround.margin ?? marginFor(surround, outerWidth);
    const width = outerWidth - 2 * this.#margin;
    // A title takes the place of a heading that only names the root.
    const isIdle = !!title && heading?.path.length === 1 && !heading.figure;
    this.width = width;
    this.above = stack(
      textBand(title, sized(strong, 1), context, width),
      textBand(subtitle, sized(quiet, 0.6), context, width),
      gap(title || subtitle ? Math.round(titleSize / 4) : 0),
      heading && !isIdle ? headingBand(heading, context, width) : undefined,
    );
    this.below = stack(
      legend && legendBand(legend, context, width),
      notesBand(footnotes, context, width),
      gap(footer ? Math.round(titleSize / 4) : 0),
      textBand(footer, sized(quiet, 0.42), context, width),
      folio === undefined ? undefined : endBand(folio, context, width),
    );
  }

  /** The room for the scene in a picture of a given height. It throws if there is none. */
  roomIn(outerHeight: number): Size {
    const height = outerHeight - 2 * this.#margin - this.above.height - this.below.height;
    if (height >= 1) return { width: this.width, height };
    throw new RangeError(
      `The texts and the legend leave no room for the chart in a height of ${Math.round(outerHeight)} px.`,
    );
  }

  /** With a height, what the middle leaves of its room stays free. */
  around(middle: Band, height?: number): Figure {
    const margin = this.#margin;
    const free = gap(height ? this.roomIn(height).height - middle.height : 0);
    const inner = stack(this.above, middle, free, this.below);
    const content = margin ? stack(gap(margin), inset(inner, margin, this.width), gap(margin)) : inner;
    return { theme: this.#theme, width: this.width + 2 * margin, height: content.height, content };
  }
}

/** Plans a chart for the room that a mount leaves. The mount may have notes on the plan, which take room, so both are made again until they agree. */
export function planInMount<Planned>(
  mountFor: (plan?: Planned) => Mount,
  height: number,
  planFor: (room: Size) => Planned,
): { mount: Mount; plan: Planned; room: Size } {
  let room = mountFor().roomIn(height);
  for (let round = 0; ; round++) {
    const plan = planFor(room);
    const mount = mountFor(plan);
    const left = mount.roomIn(height);
    if (left.height === room.height || (round && left.height > room.height)) return { mount, plan, room };
    room = left;
  }
}

export function drawFigure(surface: Surface, { theme, content, width, height }: Figure): void {
  surface.rect({ x: 0, y: 0, width, height }, 0, { fill: theme.background }, 1);
  content.draw(surface, 0);
}

export function figureToSvg(figure: Figure, title: string): SvgElement {
  const surface = new SvgSurface();
  drawFigure(surface, figure);
  return surface.toDocument(figure, title);
}
