import { inksOn, luminance, mix, over } from '../color/tone.js';
import { Memo } from './memo.js';
import type { Paint } from './paint.js';
import { makeFont, type Font } from './text.js';

/** What the picture takes from the page around it. */
export interface Theme {
  background: string;
  ink: string;
  accent: string;
  font: Font;
  /** The system dictates all colours. */
  forced: boolean;
  rtl: boolean;
}

/** What the page's CSS says of a set of part names. */
export interface PartStyle extends Paint {
  color?: string;
  font?: Partial<Omit<Font, 'css'>>;
}

export interface TextStyle {
  /** The part states that it is for. */
  states: string;
  font: Font;
  /** The page's CSS has set its size. */
  hasFixedSize: boolean;
  color: string;
  /** For a figure beside or under the name. */
  quietFont: Font;
  quietColor: string;
  opacity: number;
}

const SELECTED = / selected( |$)/;

export const accentFor = (background: string): string => (luminance(background) < 0.2 ? '#7db7ff' : '#1559c2');

/** The colours that go with a background where no page has a say. */
export const colorsOn = (background: string): Omit<Theme, 'font' | 'rtl'> => ({
  background,
  ink: inksOn(background)[0],
  accent: accentFor(background),
  forced: false,
});

/** Lays the page's CSS over a chart's own choices, and keeps one object for each result. */
export class Styler {
  readonly theme: Theme;
  readonly dark: boolean;
  /** Turns any CSS colour into one that can be computed with. */
  readonly resolve: (color: string) => string;
  readonly #styleOf: (parts: string) => PartStyle;
  readonly #paints = new Memo<[own: Paint, result: Paint][]>();
  readonly #texts = new Memo<TextStyle>();
  readonly #tints = new Memo<string>();
  readonly #sizes = new Memo<Font>();
  readonly #fonts = new Memo<Font>();

  constructor(
    theme: Theme,
    styleOf: (parts: string) => PartStyle = () => ({}),
    resolve = (color: string): string => color,
  ) {
    this.resolve = resolve;
    this.theme = theme;
    this.dark = luminance(theme.background) < 0.2;
    this.#styleOf = styleOf;
  }

  /** A colour thinned with the background. */
  tint(color: string, strength: number): string {
    return this.#tints.get(color, strength, () =>
      mix(this.theme.background, over(color, this.theme.background), strength),
    );
  }

  /** A colour moved towards that of the text, or for a negative amount towards the background. */
  shade(color: string, amount: number): string {
    return amount < 0
      ? this.tint(color, 1 + amount)
      : this.#tints.get(color, -1 - amount, () => mix(color, this.theme.ink, amount));
  }

  /** A grey between the background (0) and the text colour (1). */
  grey(strength: number): string {
    return this.tint(this.theme.ink, strength);
  }

  nodePaint(states: string, own: Paint): Paint {
    if (states === 'leaf') return this.paint('node leaf', own);
    const outline = SELECTED.test(states) && { stroke: this.theme.accent, strokeWidth: 3, dash: undefined };
    return this.paint(`node ${states}`, outline ? { ...own, ...outline } : own);
  }

  paint(parts: string, own: Paint): Paint {
    const known = this.#paints.get(parts, own.fill ?? own.stroke, () => []);
    for (const [other, result] of known) {
      const isAlike =
        other.fill === own.fill &&
        other.stroke === own.stroke &&
        other.strokeWidth === own.strokeWidth &&
        other.opacity === own.opacity;
      if (isAlike && (other.dash === own.dash || `${other.dash}` === `${own.dash}`)) return result;
    }
    known.push([own, this.#restyle(parts, own)]);
    return known.at(-1)![1];
  }

  #restyle(parts: string, own: Paint): Paint {
    const { background, ink, accent, forced } = this.theme;
    if (forced) {
      const stroke = / (?:hover|in-path|upstream|downstream|selected|match|has-match)\b/.test(parts) ? accent : ink;
      return {
        ...own,
        fill: own.fill && (parts ? background : ink),
        stroke,
        strokeWidth: Math.max(1, own.strokeWidth ?? 1),
      };
    }
    const css = parts ? this.#styleOf(parts) : {};
    const visible = (color: string | undefined): string | undefined => (color === 'none' ? undefined : color);
    return {
      // Lines are never filled.
      fill: parts.startsWith('node') ? visible(css.fill ?? own.fill) : own.fill,
      stroke: visible(css.stroke ?? own.stroke ?? (css.strokeWidth ? ink : undefined)),
      strokeWidth: css.strokeWidth ?? own.strokeWidth ?? 1,
      dash: css.dash ?? own.dash,
      opacity: css.opacity ?? own.opacity ?? 1,
      radius: css.radius,
    };
  }

  /** Text for a node in the given states, readable on the paint under it. */
  text(states: string, under: Paint | undefined, bold = false): TextStyle {
    return this.#texts.get(under, bold ? `bold ${states}` : states, () => {
      const { background, font: base, forced, ink } = this.theme;
      const css = this.#styleOf(`label ${states}`);
      const { color: nodeColor, font: nodeFont } = this.#styleOf(`node ${states}`);
      const { family, size, weight, style } = { ...base, ...(bold && { weight: '600' }), ...nodeFont, ...css.font };
      const chosen = forced ? ink : (css.color ?? (css.fill === 'none' ? undefined : css.fill) ?? nodeColor);
      const [strong, quiet] = inksOn(under?.fill ? over(under.fill, background, under.opacity) : background);
      return {
        states,
        font: this.#font(family, size, weight, style),
        hasFixedSize: (css.font?.size ?? nodeFont?.size) !== undefined,
        quietFont: this.#font(family, Math.max(size - 1, Math.min(size, 10)), base.weight, style),
        color: chosen ?? strong,
        quietColor: chosen ?? quiet,
        opacity: css.opacity ?? 1,
      };
    });
  }

  resized(font: Font, size: number): Font {
    return size === font.size
      ? font
      : this.#sizes.get(font, size, () => this.#font(font.family, size, font.weight, font.style));
  }

  #font(...parts: Parameters<typeof makeFont>): Font {
    return this.#fonts.get(parts[0], parts.slice(1).join(), () => makeFont(...parts));
  }
}
