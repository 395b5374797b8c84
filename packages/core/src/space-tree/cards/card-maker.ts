import { cached } from '../../cached.js';
import { symbolNamed, type NodeShape, type NodeSymbol } from '../../edges/symbols.js';
import { atLeast, type Point } from '../../geometry.js';
import type { Badges, ChartContext, LabelContent } from '../../scene/context.js';
import { detailLine } from '../../scene/detail.js';
import { htmlLabel } from '../../scene/label.js';
import { markKey, type More } from '../../scene/mark.js';
import { fitName, namesBeside } from '../../scene/names.js';
import type { Paint } from '../../scene/paint.js';
import { matchStroke, statesOf } from '../../scene/parts.js';
import { lineHeight, oneLine, runAt, wrap } from '../../scene/text.js';
import type { Orientation } from '../layout.js';
import type { CardMark } from '../scene.js';
import type { Card, CardSize } from './card.js';
import { OrgCardSetter, type OrgCard, type OrgCardOptions } from './org-card.js';
import { TOGGLE_RADIUS, ToggleMaker } from './toggle.js';

export type ExpandMode = 'focus' | 'manual' | 'button';

export interface CardOptions extends OrgCardOptions {
  orientation?: Orientation;
  nodeWidth?: number;
  nodeHeight?: number;
  nodeShape?: NodeShape;
  expandMode?: ExpandMode;
}

/** What a card holds, measured. */
interface Content extends CardSize {
  orgCard?: OrgCard;
  html: boolean;
  /** Its toggle lies outside it. */
  isClear: boolean;
  lines: string[];
  text: string;
  detail?: string;
  textWidth: number;
  /** The px beside the text that its toggle takes. */
  reserved: number;
}

/** What decides how a card is painted. */
interface Look {
  states: string;
  color: string;
  symbol?: NodeSymbol;
  /** It is filled with its colour, and not with a tint of it. */
  isSolid: boolean;
  /** It stands for cards that are not drawn here. */
  isStandIn: boolean;
  /** It is a stand-in or a removed node, so its text is faint. */
  isQuiet: boolean;
}

/** Smaller text, in px, is not drawn on screen. An export can be magnified, so it has all. */
const LEAST_TEXT = 4;
const LEAST_TOGGLE_SCALE = 0.3;
const PAD = { x: 10, y: 6 };
const MAX_TEXT = { horizontal: 200, vertical: 110 };
/** A longer text grows wider too, in about this shape, up to these px. */
const LONG_TEXT = { aspect: 6, width: 320 };
const MAX_LINES = 8;
const SYMBOL = { radius: 5, room: 16 };

/** Sizes and styles the cards of a space tree. */
export class CardMaker {
  readonly #context: ChartContext;
  readonly #width?: number;
  readonly #height?: number;
  readonly #symbol?: NodeSymbol;
  /** With `node-shape="none"`, a node is only its label. */
  readonly #isBare: boolean;
  readonly #horizontal: boolean;
  readonly #leastText: number;
  readonly #toggles: ToggleMaker;
  readonly #badges?: Badges;
  readonly #orgCards?: OrgCardSetter;
  readonly #contents = new Map<number, Content>();

  constructor(context: ChartContext, options: CardOptions) {
    this.#context = context;
    this.#width = atLeast(0, options.nodeWidth, 0) || undefined;
    this.#height = atLeast(0, options.nodeHeight, 0) || undefined;
    this.#isBare = options.nodeShape === 'none';
    this.#symbol = options.nodeShape === 'rect' ? undefined : symbolNamed(options.nodeShape);
    this.#horizontal = options.orientation !== 'top' && options.orientation !== 'bottom';
    this.#leastText = context.copy ? 0 : LEAST_TEXT;
    this.#badges = context.badgesFor?.(context);
    this.#toggles = new ToggleMaker(context);
    if (options.subtitleField || options.imageField) this.#orgCards = new OrgCardSetter(context, options);
  }

  /** Cards have a subtitle or a portrait. */
  get areOrgCards(): boolean {
    return !!this.#orgCards;
  }

  /** Sizes that the page has set stay as they are. */
  get mayEnlarge(): boolean {
    const hasHtml = [...this.#contents.values()].some(({ html }) => html);
    return !hasHtml && !this.#width && !this.#height && !this.#context.styler.text('leaf', undefined).hasFixedSize;
  }

  get leastFontSize(): number {
    const { font, quietFont } = this.#context.styler.text('leaf', undefined);
    return (this.#orgCards ? quietFont : font).size;
  }

  /** Boxes in a row are made one height. Side by side, plain ones keep the width of their text. */
  stretches({ node, more }: Card): boolean {
    if (!node && !more) return false;
    return !this.contentOf(node, more).html && (!!this.#orgCards || (!this.#horizontal && !this.#symbol));
  }

  contentOf(node: number, more?: More): Content {
    return cached(this.#contents, markKey(node, more), () => this.#measure(node, more));
  }

  /** On paper, the node has its card on another sheet. */
  isEcho(node: number): boolean {
    return !!this.#context.copy?.sheet?.isEcho?.(node);
  }

  #measure(node: number, more?: More): Content {
    const context = this.#context;
    const isEcho = this.isEcho(node);
    const own = (): LabelContent => (isEcho ? context.tree.name(node) : context.labelOf(node, false));
    const label = more ? context.moreText(more.isOpenEnded ? Infinity : more.count) : (own() ?? '');
    const toggleWidth = more ? 0 : this.#toggles.widthOf(node);
    // A toggle lies across the rim of a card. Beside HTML, and as a note under a card, it lies outside.
    const isClear = typeof label !== 'string' || (!!context.copy?.sheet && !this.#horizontal);
    const overhang = toggleWidth && (!isClear ? TOGGLE_RADIUS : this.#horizontal ? toggleWidth : 2 * TOGGLE_RADIUS);
    const reserved = this.#horizontal && toggleWidth && !isClear ? toggleWidth - TOGGLE_RADIUS - 4 : 0;
    const shared = { html: false, isClear, reserved, overhang };
    if (typeof label !== 'string') {
      const size = { width: this.#width ?? label.width, height: this.#height ?? label.height };
      return { ...shared, ...size, html: true, lines: [], text: context.tree.label(node), textWidth: 0 };
    }
    if (this.#orgCards && !more && !isEcho) {
      const fixed = { width: this.#width, height: this.#height };
      const orgCard = this.#orgCards.measure(node, label, statesOf(context, node), reserved, fixed);
      return { ...shared, ...orgCard, orgCard, lines: orgCard.names };
    }
    const text = this.#measureText(node, more, label, reserved);
    return { ...shared, ...text, width: Math.max(text.width, isClear && !this.#horizontal ? toggleWidth : 0) };
  }

  /** The width at which a text of so many px breaks into lines. */
  #lineWidth(text: string, length: number, line: number): number {
    const { width } = this.#context.size;
    const usual = Math.min(MAX_TEXT[this.#horizontal ? 'horizontal' : 'vertical'], Math.max(80, width * 0.36));
    // One word is better cut than broken, unless it is far too long.
    const wanted = /\s/.test(text) ? Math.sqrt(length * line * LONG_TEXT.aspect) : MAX_TEXT.horizontal;
    return Math.max(usual, Math.min(wanted, LONG_TEXT.width, width * 0.45));
  }

  #measureText(
    node: number,
    more: More | undefined,
    label: string,
    reserved: number,
  ): Omit<Content, 'html' | 'isClear' | 'reserved'> {
    const context = this.#context;
    const { tree, styler, measure } = context;
    const { font, quietFont } = styler.text(more ? 'more' : statesOf(context, node), undefined);
    const line = lineHeight(font);
    const symbol = this.#symbol && !more ? SYMBOL.room : 0;
    const padding = {
      width: (symbol ? (this.#horizontal ? symbol + (reserved ? PAD.x : 4) : 4) : 2 * PAD.x) + reserved,
      height: symbol ? (this.#horizontal ? 4 : symbol + PAD.y + 2) : 2 * (this.#horizontal ? PAD.y : PAD.y + 2),
    };
    const room = this.#width
      ? this.#width - padding.width
      : this.#lineWidth(label, measure(oneLine(label), font), line);
    const rows = this.#height ? Math.max(1, Math.floor((this.#height - padding.height + 6) / line)) : MAX_LINES;
    const otherNames = (): string[] => namesBeside(tree, node);
    const { lines, text } = fitName(label, otherNames, (name) => wrap(name, font, room, rows, measure));
    const parts = label && (!this.#height || lines.length < rows) ? context.detailOf(node, more) : [];
    const detail = detailLine(parts, this.#width ? room : MAX_TEXT.horizontal, quietFont, measure) || undefined;
    const textWidth = Math.max(detail ? measure(detail, quietFont) : 0, ...lines.map((each) => measure(each, font)));
    const width = this.#width ?? Math.ceil(textWidth + padding.width);
    const height = this.#height ?? (Math.max(1, lines.length) + (detail ? 1 : 0)) * line + padding.height;
    return { lines, text, detail, textWidth, width, height };
  }

  /** Gives a mark its paint, label and toggle. `hidden` gives the branches that it stands for, and that are not drawn. */
  style(mark: CardMark, card: Card, extraStates: string, hidden: () => readonly number[]): void {
    const context = this.#context;
    const { tree, styler, coloring, matches } = context;
    const badges = this.#badges;
    const { node, more } = card;
    const content = this.contentOf(node, more);
    const hidesMatch =
      !!matches &&
      (more ? hidden().some((top) => matches.within[top] > 0) : !card.showsChildren && matches.below(node) > 0);
    const status = (!more && tree.comparison?.statusOf(node)) || null;
    const isGhost = status === 'removed';
    const changes = badges?.changesIn(hidden()) ?? 0;
    const states = statesOf(context, node, hidesMatch, more) + (changes ? ' has-change' : '') + extraStates;
    const isMatch = !more && !!matches?.has(node);
    let color = (more || isGhost ? undefined : coloring.of(node)) ?? styler.grey(0.45);
    if (matches?.nodes.length && !isMatch && !hidesMatch) color = styler.tint(color, 0.35);
    const isStandIn = !!more || mark.isEcho;
    const symbol = content.html || content.orgCard || isStandIn ? undefined : this.#symbol;
    const isSolid = !!symbol || !!coloring.legend || (!more && !!coloring.isExact?.(node));
    const look = { states, color, symbol, isSolid, isStandIn, isQuiet: isStandIn || isGhost };

    const isBare = this.#isBare && !isStandIn;
    // The page's CSS shows the states of a label that is a whole node. Text still needs an outline for them.
    if (!isBare || !content.html)
      mark.paint = styler.nodePaint(states, {
        ...(!isBare && this.#paint(content, look)),
        ...(isGhost && { ...badges?.ghost, ...(/ (?:current|hover)/.test(states) && { strokeWidth: 2 }) }),
        ...matchStroke(context, isMatch, hidesMatch),
      });
    mark.radius =
      (symbol ? SYMBOL.radius : Math.min(mark.paint.radius ?? 6, card.width / 2, card.height / 2)) * mark.scale;
    mark.flow = this.#flow(card);
    if (status || changes) mark.badge = badges?.onCard(status, changes);
    if (mark.scale > LEAST_TOGGLE_SCALE) mark.toggle = this.#toggles.make(card, color, content.isClear);
    const box = { x: 0, y: 0, width: card.width, height: card.height };
    if (content.html) mark.label = { ...htmlLabel(box, content.text, styler.text(states, mark.paint)), tone: color };
    else if (content.orgCard) this.#fillOrgCard(mark, card, content, look);
    else this.#fillWithText(mark, card, content, look);
  }

  #flow({ isStacked, angle }: Card): Point {
    if (isStacked) return { x: Math.round(Math.cos(angle)), y: Math.round(Math.sin(angle)) };
    return this.#horizontal ? { x: 0, y: 1 } : { x: this.#context.styler.theme.rtl ? -1 : 1, y: 0 };
  }

  #paint(content: Content, { states, color, symbol, isSolid, isStandIn }: Look): Paint {
    const { styler } = this.#context;
    const [isCurrent, isHovered, inPath] = ['current', 'hover', 'in-path'].map((state) => states.includes(` ${state}`));
    if (symbol?.stroked) return { stroke: color, strokeWidth: isCurrent || isHovered ? 2.5 : 1.5 };
    const own: Paint = {
      fill: isSolid ? color : styler.tint(color, inPath ? 0.3 : 0.16),
      stroke: styler.shade(color, isSolid ? 0.2 : styler.dark ? 0 : 0.12),
      strokeWidth: 1,
    };
    if (isStandIn) return { ...own, fill: styler.theme.background, dash: [3, 3], ...(isHovered && { strokeWidth: 2 }) };
    if (content.html) own.fill = styler.tint(color, styler.dark ? 0.16 : 0.12);
    if (content.orgCard) Object.assign(own, { fill: styler.grey(styler.dark ? 0.07 : 0), stroke: styler.grey(0.22) });
    if (isCurrent || isHovered) return { ...own, stroke: styler.shade(color, isCurrent ? 0.7 : 0.5), strokeWidth: 2 };
    return inPath ? { ...own, stroke: styler.shade(color, 0.35), strokeWidth: 1.5 } : own;
  }

  #fillOrgCard(mark: CardMark, card: Card, content: Content, { states, color, isQuiet }: Look): void {
    const { styler } = this.#context;
    const orgCards = this.#orgCards!;
    const usual = styler.text(states, mark.paint, true);
    const style = isQuiet ? { ...usual, color: usual.quietColor } : usual;
    // A toggle on the side where reading starts moves the rest along.
    const inset = Math.cos(card.angle) * (styler.theme.rtl ? -1 : 1) < -0.5 ? content.reserved : 0;
    mark.trim = {
      accent: { ...orgCards.accent(card), paint: styler.paint('', { fill: color }) },
      face: orgCards.portrait(card.node, card, color, inset),
    };
    if (content.text && mark.scale * style.font.size >= this.#leastText)
      mark.label = orgCards.label(content.orgCard!, card, style, inset);
  }

  /** The text has what the symbol and the toggle leave. */
  #fillWithText(mark: CardMark, card: Card, content: Content, { states, symbol, isQuiet }: Look): void {
    const { styler, measure } = this.#context;
    const { width, height } = card;
    const style = styler.text(states, symbol ? undefined : mark.paint);
    const [cos, sin] = symbol ? [Math.round(Math.cos(card.angle)), Math.round(Math.sin(card.angle))] : [0, 0];
    if (symbol)
      mark.symbol = {
        shape: symbol.shape,
        x: width / 2 - cos * (width / 2 - SYMBOL.radius),
        y: height / 2 - sin * (height / 2 - SYMBOL.radius),
      };
    const { textWidth, reserved, text, detail } = content;
    const used = textWidth + reserved;
    const left = (width - used + cos * (SYMBOL.room - 4)) / 2;
    const middle = (height + sin * SYMBOL.room) / 2;
    const reversed = Math.cos(card.angle) < -0.5;
    const line = lineHeight(style.font);
    const runs = [...content.lines, ...(detail ? [detail] : [])].map((each, row) => {
      const isDetail = row === content.lines.length;
      const font = isDetail ? style.quietFont : style.font;
      const slack = textWidth - measure(each, font);
      const x = this.#horizontal ? (styler.theme.rtl ? slack : 0) : slack / 2;
      return runAt(each, font, isQuiet || isDetail ? style.quietColor : style.color, x, row * line);
    });
    if (text && mark.scale * style.font.size >= this.#leastText) {
      const corner = { x: reversed ? left + used - textWidth : left, y: middle - (runs.length * line) / 2 };
      mark.label = {
        ...corner,
        width: textWidth,
        height: runs.length * line,
        text,
        detail,
        runs,
        opacity: style.opacity,
      };
    }
  }
}
