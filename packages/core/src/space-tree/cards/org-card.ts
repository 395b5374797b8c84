import type { Field } from '../../data/options.js';
import { portraitReader, type PictureOptions, type Portrait, type PortraitReader } from '../../edges/portrait.js';
import { clamp, type Box, type Size } from '../../geometry.js';
import { nodeFieldReader, textOfCell } from '../../model/node-fields.js';
import type { ChartContext } from '../../scene/context.js';
import { detailLine } from '../../scene/detail.js';
import type { Label } from '../../scene/label.js';
import { fitName, namesBeside } from '../../scene/names.js';
import type { TextStyle } from '../../scene/styler.js';
import { lineHeight, runAt, wrap, type Font, type TextRun } from '../../scene/text.js';

export interface OrgCardOptions extends PictureOptions {
  subtitleField?: Field;
}

/** A card with a name, a subtitle and a portrait, measured. */
export interface OrgCard extends Size {
  text: string;
  names: string[];
  /** The detail is the last of them. */
  subtitles: string[];
  detail?: string;
  /** From the side where reading starts to the text. */
  indent: number;
  textWidth: number;
}

export const ACCENT_WIDTH = 4;
const PADDING = { x: 12, y: 9 };
const PORTRAIT = { size: 36, gap: 10 };
/** The width of a card's text, in em. */
const TEXT_WIDTH = 11.5;
const MOST_LINES = { name: 3, subtitle: 2 };

/** Sets the cards of an organisation chart. They are all of one width, so that rows and columns line up. */
export class OrgCardSetter {
  readonly #context: ChartContext;
  readonly #subtitleOf?: (node: number) => unknown;
  readonly #portraitOf?: PortraitReader;

  constructor(context: ChartContext, options: OrgCardOptions) {
    this.#context = context;
    this.#subtitleOf = nodeFieldReader(context.tree, options.subtitleField);
    this.#portraitOf = portraitReader(context, options);
  }

  /** `reserved` is taken from the text, for the toggle of a branch. What `fixed` leaves open follows from the text. */
  measure(node: number, name: string, states: string, reserved: number, fixed: Partial<Size>): OrgCard {
    const { tree, styler, measure, detailOf } = this.#context;
    const { font, quietFont } = styler.text(states, undefined, true);
    const indent = PADDING.x + ACCENT_WIDTH / 2 + (this.#portraitOf ? PORTRAIT.size + PORTRAIT.gap : 0);
    const width = fixed.width ?? Math.ceil(indent + TEXT_WIDTH * styler.theme.font.size + PADDING.x);
    const room = width - indent - PADDING.x - (reserved && reserved + 2);
    const subtitle = name && textOfCell(this.#subtitleOf?.(node));
    const rows = fixed.height ? Math.max(1, Math.floor((fixed.height - 6) / lineHeight(font))) : Infinity;
    const nameRows = clamp(rows - (subtitle ? 1 : 0), 1, MOST_LINES.name);
    const otherNames = (): string[] => namesBeside(tree, node);
    const { lines: names, text } = fitName(name, otherNames, (each) => wrap(each, font, room, nameRows, measure));
    const subtitleRows = Math.min(rows - names.length, MOST_LINES.subtitle);
    const subtitles = subtitleRows > 0 ? wrap(subtitle, quietFont, room, subtitleRows, measure).lines : [];
    const parts = name && names.length + subtitles.length < rows ? detailOf(node) : [];
    const detail = detailLine(parts, room, quietFont, measure) || undefined;
    if (detail) subtitles.push(detail);
    const textHeight = names.length * lineHeight(font) + subtitles.length * lineHeight(quietFont);
    const height = fixed.height ?? Math.max(textHeight, this.#portraitOf ? PORTRAIT.size : 0) + 2 * PADDING.y;
    const textWidth = Math.max(
      0,
      ...names.map((line) => measure(line, font)),
      ...subtitles.map((line) => measure(line, quietFont)),
    );
    return { text, names, subtitles, detail, indent, textWidth, width, height };
  }

  /** The left side of something that lies `from` the side where reading starts. */
  #leftOf(from: number, length: number, card: Size): number {
    return this.#context.styler.theme.rtl ? card.width - from - length : from;
  }

  label(
    { text, names, subtitles, detail, indent, textWidth }: OrgCard,
    card: Size,
    style: TextStyle,
    inset: number,
  ): Label {
    const runs: TextRun[] = [];
    let height = 0;
    const add = (line: string, font: Font, color: string): void => {
      const x = this.#leftOf(0, this.#context.measure(line, font), { width: textWidth, height: 0 });
      runs.push(runAt(line, font, color, x, height));
      height += lineHeight(font);
    };
    for (const line of names) add(line, style.font, style.color);
    for (const line of subtitles) add(line, style.quietFont, style.quietColor);
    const x = this.#leftOf(indent + inset, textWidth, card);
    return {
      x,
      y: Math.round((card.height - height) / 2),
      width: textWidth,
      height,
      text,
      detail,
      runs,
      opacity: style.opacity,
    };
  }

  portrait(node: number, card: Size, color: string, inset: number): (Box & { portrait: Portrait }) | undefined {
    const size = Math.min(PORTRAIT.size, card.height - 6);
    const x = this.#leftOf(PADDING.x + ACCENT_WIDTH / 2 + inset, size, card);
    const portrait = this.#portraitOf?.(node, color);
    return portrait && { x, y: (card.height - size) / 2, width: size, height: size, portrait };
  }

  accent(card: Size): Box {
    return { x: this.#leftOf(3, ACCENT_WIDTH, card), y: 5, width: ACCENT_WIDTH, height: card.height - 10 };
  }
}
