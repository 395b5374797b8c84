import { cached } from '../cached.js';
import { EdgeLabeller } from '../edges/edge-label.js';
import type { EdgeOptions } from '../edges/edge-style.js';
import { symbolNamed, type NodeShape, type NodeSymbol } from '../edges/symbols.js';
import { atLeast, clamp, type Point } from '../geometry.js';
import { branchSizes } from '../model/branch-sizes.js';
import { NO_DATUM } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import { detailLine } from '../scene/detail.js';
import { htmlLabel } from '../scene/label.js';
import { markKey, type More } from '../scene/mark.js';
import { fitName, rivalsOf } from '../scene/names.js';
import type { Paint } from '../scene/paint.js';
import { matchStroke, statesOf } from '../scene/parts.js';
import type { TextStyle } from '../scene/styler.js';
import { lineHeight, runAt, wrap } from '../scene/text.js';
import type { Card, CardSize } from './card.js';
import type { Orientation } from './placement.js';
import { ProfileSetter, type Profile, type ProfileOptions } from './profile.js';
import type { Badge, CardMark } from './scene.js';

export type ExpandMode = 'focus' | 'manual' | 'button';

export interface CardOptions extends ProfileOptions, EdgeOptions {
  orientation?: Orientation;
  nodeWidth?: number;
  nodeHeight?: number;
  nodeShape?: NodeShape;
  expandMode?: ExpandMode;
}

/** What a card holds, measured. */
interface Content extends CardSize {
  profile?: Profile;
  html: boolean;
  lines: string[];
  text: string;
  detail?: string;
  textWidth: number;
  /** The count in its preview, if it is a branch. */
  count?: string;
  previewWidth: number;
}

/** What decides how a card is painted. */
interface Look {
  states: string;
  color: string;
  symbol?: NodeSymbol;
  /** It is filled with its colour, and not with a tint of it. */
  isSolid: boolean;
}

/** Smaller text, in px, is not drawn. */
const LEAST_TEXT = 4;
const LEAST_PREVIEW_SCALE = 0.3;
const PAD = { x: 10, y: 6 };
const MAX_TEXT = { horizontal: 200, vertical: 110 };
const MAX_LINES = 3;
const FIGURE = 13;
const TOGGLE_REACH = 13;
const SYMBOL = { radius: 5, room: 16 };

/** Sizes and styles the cards of a space tree. */
export class CardMaker {
  readonly #context: ChartContext;
  readonly #width?: number;
  readonly #height?: number;
  readonly #symbol?: NodeSymbol;
  readonly #horizontal: boolean;
  /** Only its toggle closes a card, so an open one needs that too. */
  readonly #hasButtons: boolean;
  readonly #edgeLabeller: EdgeLabeller;
  readonly #profiles?: ProfileSetter;
  readonly #contents = new Map<number, Content>();

  constructor(context: ChartContext, options: CardOptions) {
    this.#context = context;
    this.#width = atLeast(0, options.nodeWidth, 0) || undefined;
    this.#height = atLeast(0, options.nodeHeight, 0) || undefined;
    this.#symbol = options.nodeShape === 'rect' ? undefined : symbolNamed(options.nodeShape);
    this.#horizontal = options.orientation !== 'top' && options.orientation !== 'bottom';
    this.#edgeLabeller = new EdgeLabeller(context, options);
    this.#hasButtons = options.expandMode === 'button';
    if (options.subtitleField || options.imageField) this.#profiles = new ProfileSetter(context, options);
  }

  /** Cards have a subtitle or a portrait. */
  get areProfiles(): boolean {
    return !!this.#profiles;
  }

  get leastFontSize(): number {
    const { font, quietFont } = this.#context.styler.text('leaf', undefined);
    return (this.#profiles ? quietFont : font).size;
  }

  /** Boxes in a row are made one height. Side by side, plain ones keep the width of their text. */
  stretches({ node, more }: Card): boolean {
    if (!node && !more) return false;
    return !this.contentOf(node, more).html && (!!this.#profiles || (!this.#horizontal && !this.#symbol));
  }

  contentOf(node: number, more?: More): Content {
    return cached(this.#contents, markKey(node, more), () => this.#measure(node, more));
  }

  #measure(node: number, more?: More): Content {
    const context = this.#context;
    const { tree, styler, measure, size } = context;
    const label = more ? context.moreText(more.count) : (context.labelOf(node, false) ?? '');
    const isBranch = !more && (tree.firstChild[node] > 0 || context.hasUnloaded(node));
    const count = !isBranch
      ? undefined
      : tree.firstChild[node]
        ? context.formats.number(branchSizes(tree).descendants[node])
        : '…';
    const { font, quietFont } = styler.text(more ? 'more' : statesOf(context, node), undefined);
    const previewWidth = count ? FIGURE + 4 + measure(count, quietFont) : 0;
    if (typeof label !== 'string') {
      return {
        html: true,
        lines: [],
        text: tree.label(node),
        textWidth: 0,
        count,
        previewWidth,
        width: this.#width ?? label.width,
        height: this.#height ?? label.height,
        overhang: count ? (this.#horizontal ? previewWidth + 5 : 14) : 0,
      };
    }
    if (this.#profiles && !more) {
      const fixed = { width: this.#width, height: this.#height };
      const profile = this.#profiles.measure(node, label, statesOf(context, node), previewWidth, fixed);
      return { ...profile, profile, html: false, lines: profile.names, count, previewWidth };
    }
    const symbol = this.#symbol && !more ? SYMBOL.room : 0;
    const frame = {
      width: (symbol ? (this.#horizontal ? symbol + 4 : 4) : 2 * PAD.x) + (count ? previewWidth + (label ? 8 : 0) : 0),
      height: symbol ? (this.#horizontal ? 4 : symbol + 2) : 2 * PAD.y,
    };
    const widest = this.#width
      ? this.#width - frame.width
      : Math.min(MAX_TEXT[this.#horizontal ? 'horizontal' : 'vertical'], Math.max(80, size.width * 0.36));
    const rows = this.#height
      ? Math.max(1, Math.floor((this.#height - frame.height + 6) / lineHeight(font)))
      : MAX_LINES;
    // One word is better cut than broken, unless it is far too long.
    const room =
      !this.#width && !/\s/.test(label) ? Math.max(widest, Math.min(MAX_TEXT.horizontal, size.width * 0.45)) : widest;
    const rivals = (): string[] => rivalsOf(tree, node);
    const { lines, text } = fitName(label, rivals, (name) => wrap(name, font, room, rows, measure));
    const parts = label && (!this.#height || lines.length < rows) ? context.detailOf(node, more) : [];
    const detail = detailLine(parts, this.#width ? widest : MAX_TEXT.horizontal, quietFont, measure) || undefined;
    const textWidth = Math.max(detail ? measure(detail, quietFont) : 0, ...lines.map((line) => measure(line, font)));
    const width = this.#width ?? Math.ceil(Math.max(textWidth + frame.width, more ? 0 : this.#edgeLabelWidth(node)));
    const height = this.#height ?? (Math.max(1, lines.length) + (detail ? 1 : 0)) * lineHeight(font) + frame.height;
    return { html: false, lines, text, detail, textWidth, count, previewWidth, width, height };
  }

  /** Labels that stand side by side are no wider than their cards, so a narrow card makes room. */
  #edgeLabelWidth(target: number): number {
    const link = { source: this.#context.tree.parent[target], target, datum: NO_DATUM };
    return (!this.#horizontal && this.#edgeLabeller.label(link, 1)?.width) || 0;
  }

  /** Gives a mark its paint, label and preview. */
  style(mark: CardMark, card: Card, extraStates: string, hidesMatch: boolean): void {
    const context = this.#context;
    const { styler, coloring, matches } = context;
    const { node, more } = card;
    const content = this.contentOf(node, more);
    const states =
      (more ? (hidesMatch ? 'more has-match' : 'more') : statesOf(context, node, hidesMatch)) + extraStates;
    const isMatch = !more && !!matches?.has(node);
    let color = (more ? undefined : coloring.of(node)) ?? styler.grey(0.45);
    if (matches?.nodes.length && !isMatch && !hidesMatch) color = styler.tint(color, 0.35);
    const symbol = content.html || content.profile || more ? undefined : this.#symbol;
    const isSolid = !!symbol || !!coloring.legend || (!more && !!coloring.isExact?.(node));
    const look = { states, color, symbol, isSolid };

    mark.paint = styler.nodePaint(states, {
      ...this.#paint(card, content, look),
      ...matchStroke(context, isMatch, hidesMatch),
    });
    mark.radius = (symbol ? SYMBOL.radius : 6) * mark.scale;
    mark.flow = this.#flow(card);
    if (content.html) this.#fillWithHtml(mark, card, content, look);
    else if (content.profile) this.#fillWithProfile(mark, card, content, look);
    else this.#fillWithText(mark, card, content, look);
  }

  #flow({ isStacked, angle }: Card): Point {
    if (isStacked) return { x: Math.round(Math.cos(angle)), y: Math.round(Math.sin(angle)) };
    return this.#horizontal ? { x: 0, y: 1 } : { x: this.#context.styler.theme.rtl ? -1 : 1, y: 0 };
  }

  #paint({ more }: Card, content: Content, { states, color, symbol, isSolid }: Look): Paint {
    const { styler } = this.#context;
    const [isCurrent, isHovered, inPath] = ['current', 'hover', 'in-path'].map((state) => states.includes(` ${state}`));
    if (symbol?.stroked) return { stroke: color, strokeWidth: isCurrent || isHovered ? 2.5 : 1.5 };
    const own: Paint = {
      fill: isSolid ? color : styler.tint(color, inPath ? 0.3 : 0.16),
      stroke: styler.shade(color, isSolid ? 0.2 : styler.dark ? 0 : 0.12),
      strokeWidth: 1,
    };
    if (more) return { ...own, fill: styler.theme.background, dash: [3, 3], ...(isHovered && { strokeWidth: 2 }) };
    if (content.html) own.fill = styler.tint(color, styler.dark ? 0.16 : 0.12);
    if (content.profile) Object.assign(own, { fill: styler.grey(styler.dark ? 0.07 : 0), stroke: styler.grey(0.22) });
    if (isCurrent || isHovered) return { ...own, stroke: styler.shade(color, isCurrent ? 0.7 : 0.5), strokeWidth: 2 };
    return inPath ? { ...own, stroke: styler.shade(color, 0.35), strokeWidth: 1.5 } : own;
  }

  /** The page's HTML fills the card, so its preview lies just beyond it. */
  #fillWithHtml(mark: CardMark, card: Card, content: Content, { states, color }: Look): void {
    const { styler } = this.#context;
    const { width, height } = card;
    mark.label = htmlLabel({ x: 0, y: 0, width, height }, content.text, styler.text(states, mark.paint));
    if (mark.open && !this.#hasButtons) return;
    const cos = Math.round(Math.cos(card.angle));
    const sin = Math.round(Math.sin(card.angle));
    const at = {
      x: width / 2 + cos * (width / 2 + 5) + ((cos - 1) * content.previewWidth) / 2,
      y: height / 2 + sin * (height / 2 + 11),
    };
    mark.badge = this.#preview(card, content, at, mark.open, styler.shade(color, 0.15), styler.text(states, undefined));
  }

  #fillWithProfile(mark: CardMark, card: Card, content: Content, { states, color }: Look): void {
    const { styler } = this.#context;
    const profiles = this.#profiles!;
    const style = styler.text(states, mark.paint, true);
    mark.trim = {
      accent: { ...profiles.accent(card), paint: styler.paint('', { fill: color }) },
      face: profiles.portrait(card.node, card, color),
    };
    if (content.text && mark.scale * style.font.size >= LEAST_TEXT)
      mark.label = profiles.label(content.profile!, card, style);
    const at = profiles.previewAt(content.previewWidth, card);
    if (mark.scale > LEAST_PREVIEW_SCALE)
      mark.badge = this.#preview(card, content, at, mark.open, style.quietColor, style);
  }

  /** The text, and the preview after it, share what the symbol leaves. */
  #fillWithText(mark: CardMark, card: Card, content: Content, { states, color, symbol, isSolid }: Look): void {
    const { styler, measure } = this.#context;
    const { width, height, more } = card;
    const style = styler.text(states, symbol ? undefined : mark.paint);
    const [cos, sin] = symbol ? [Math.round(Math.cos(card.angle)), Math.round(Math.sin(card.angle))] : [0, 0];
    if (symbol)
      mark.symbol = {
        shape: symbol.shape,
        x: width / 2 - cos * (width / 2 - SYMBOL.radius),
        y: height / 2 - sin * (height / 2 - SYMBOL.radius),
      };
    const { textWidth, previewWidth, text, detail } = content;
    const used = textWidth + (content.count ? previewWidth + (textWidth ? 8 : 0) : 0);
    const left = (width - used + cos * (SYMBOL.room - 4)) / 2;
    const middle = (height + sin * SYMBOL.room) / 2;
    const reversed = this.#horizontal ? Math.cos(card.angle) < 0 : styler.theme.rtl;
    const line = lineHeight(style.font);
    const runs = [...content.lines, ...(detail ? [detail] : [])].map((each, row) => {
      const isDetail = row === content.lines.length;
      const font = isDetail ? style.quietFont : style.font;
      const spare = textWidth - measure(each, font);
      const x = this.#horizontal ? (styler.theme.rtl ? spare : 0) : spare / 2;
      return runAt(each, font, more || isDetail ? style.quietColor : style.color, x, row * line);
    });
    if (text && mark.scale * style.font.size >= LEAST_TEXT) {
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
    if (mark.scale <= LEAST_PREVIEW_SCALE) return;
    const figureColor = isSolid && !symbol ? style.quietColor : styler.shade(color, styler.dark ? 0.1 : 0.22);
    const at = { x: reversed ? left : left + used - previewWidth, y: middle };
    mark.badge = this.#preview(card, content, at, mark.open, figureColor, style);
  }

  /**
   * A closed branch's triangle is longer the deeper the branch and wider the more it holds, as in SpaceTree.
   * An open one has a dash in its place.
   */
  #preview(
    card: Card,
    { count, previewWidth }: Content,
    at: Point,
    isOpen: boolean,
    color: string,
    style: TextStyle,
  ): Badge | undefined {
    if (!count) return undefined;
    const { tree, styler } = this.#context;
    const { height, descendants } = branchSizes(tree);
    const length = clamp(3 + 2.5 * height[card.node], 6, FIGURE);
    const base = clamp(3 + 2.2 * Math.log(1 + descendants[card.node]), 5, 15);
    const [cos, sin] = isOpen ? [1, 0] : [Math.cos(card.angle), Math.sin(card.angle)];
    const corners = isOpen
      ? [
          [-4, -0.75],
          [4, -0.75],
          [4, 0.75],
          [-4, 0.75],
        ]
      : [
          [-length / 2, 0],
          [length / 2, -base / 2],
          [length / 2, base / 2],
        ];
    const outline = corners.map(([along, across]) => ({
      x: at.x + FIGURE / 2 + along * cos - across * sin,
      y: at.y + along * sin + across * cos,
    }));
    const run = runAt(
      count,
      style.quietFont,
      style.quietColor,
      at.x + FIGURE + 4,
      at.y - lineHeight(style.quietFont) / 2,
    );
    const box = { x: at.x - 4, y: at.y - TOGGLE_REACH, width: previewWidth + 12, height: 2 * TOGGLE_REACH };
    return { box, outline, paint: styler.paint('', { fill: color }), run };
  }
}
