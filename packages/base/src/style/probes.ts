import {
  accentFor,
  cached,
  contrast,
  inksOn,
  isPlainColor,
  makeFont,
  over,
  type PartStyle,
  type Theme,
} from '@hierarchy-elements/core';
import { css } from 'lit';
import { groundOf } from './ground.js';
import { paintedColor } from './painted-color.js';

// Each probe starts with values that nobody would write, so anything else that it computes to came from the page.
const UNSET = {
  color: 'rgb(1, 2, 3)',
  width: '0.125px',
  dash: '0.125px',
  opacity: '0.125',
  weight: '401',
  family: 'unset-family',
  style: 'oblique 1deg',
  sizeFactor: 1.0078125,
};

export const probeStyles = css`
  .probes {
    position: absolute;
    visibility: hidden;
    contain: strict;
    forced-color-adjust: none;
    font-size: max(11px, 0.75em);
  }
  .probes > * {
    transition: all 1ms allow-discrete;
  }
  .probes > [part] {
    fill: rgb(1 2 3);
    stroke: rgb(1 2 3);
    color: rgb(1 2 3);
    stroke-width: 0.125px;
    stroke-dasharray: 0.125px;
    opacity: 0.125;
    border-radius: 0.125px;
    font-weight: 401;
    font-size: 1.0078125em;
    font-family: unset-family;
    font-style: oblique 1deg;
  }
  .theme {
    background-color: Canvas;
    border-top-color: CanvasText;
    border-bottom-color: Highlight;
  }
  /* Its width changes when a font has arrived, however it was loaded. */
  .sample {
    display: inline-block;
    white-space: nowrap;
  }
  .sample::before {
    content: 'Wim 0123 jilted';
  }
  .theme:dir(rtl) {
    opacity: 0;
  }
  @media (forced-colors: active) {
    .theme {
      flex-grow: 1;
    }
  }
  .probes > .swatch {
    transition: none;
  }
`;

const MAX_PROBES = 400;

interface Probe {
  probe: HTMLElement;
  style: PartStyle;
}

/**
 * Brings the page's CSS to the canvas. A hidden element stands for each set of part names and is read with
 * getComputedStyle. Its short transition fires `transitionrun` whenever the page changes what it computes to.
 *
 * One probe has every part name that is in use. A rule for any set of names matches that one too, so while it is unstyled,
 * no other probe is made.
 */
export class Probes {
  theme!: Theme;
  /** The element has to paint the theme's background itself. */
  needsBackdrop = false;
  readonly #host: HTMLElement;
  readonly #container: HTMLElement;
  readonly #parts = new Map<string, Probe>();
  readonly #union: HTMLElement;
  /** The sets of names that it has. */
  readonly #inUnion = new Set<string>();
  #isStyled = false;
  readonly #colors = new Map<string, string>();

  constructor(host: HTMLElement, container: HTMLElement) {
    this.#host = host;
    this.#container = container;
    this.#union = container.querySelector('[part]')!;
  }

  readonly styleOf = (parts: string): PartStyle => {
    if (!this.#inUnion.has(parts)) this.#addToUnion(parts);
    return this.#isStyled ? cached(this.#parts, parts, () => this.#addProbe(parts)).style : {};
  };

  #addToUnion(parts: string): void {
    const { part } = this.#union;
    const newNames = parts.split(' ').filter((name) => name && !part.contains(name));
    this.#inUnion.add(parts);
    if (!newNames.length) return;
    part.add(...newNames);
    this.#finishTransitions();
    this.#readUnion();
  }

  #addProbe(parts: string): Probe {
    const probe = document.createElement('span');
    probe.setAttribute('part', parts);
    this.#container.append(probe);
    return { probe, style: this.#read(probe) };
  }

  /** While a transition runs, the computed values are still the old ones. */
  #finishTransitions(): void {
    for (const transition of this.#container.getAnimations({ subtree: true })) transition.finish();
  }

  #readUnion(): void {
    this.#isStyled = JSON.stringify(this.#read(this.#union)) !== '{"font":{}}';
  }

  /** Any CSS colour as rgb(), with variables and light-dark() resolved for this element. */
  readonly resolve = (color: string): string =>
    isPlainColor(color) ? color : cached(this.#colors, color, () => this.#compute(color));

  #compute(color: string): string {
    const swatch = this.#container.querySelector<HTMLElement>('.swatch')!;
    swatch.style.color = '';
    swatch.style.color = color;
    const computed = getComputedStyle(swatch).color;
    return isPlainColor(computed) ? computed : paintedColor(computed);
  }

  /** Whether the page's CSS colours any part that has a probe. */
  get hasColoredParts(): boolean {
    return [...this.#parts.values()].some(({ style }) => style.fill ?? style.stroke ?? style.color);
  }

  /** Reads everything again. Returns true if anything has changed. */
  refresh(): boolean {
    const snapshot = (): string =>
      JSON.stringify([
        this.theme,
        this.needsBackdrop,
        this.#isStyled,
        [...this.#colors],
        [...this.#parts.values()].map(({ style }) => style),
      ]);
    const before = snapshot();
    this.#finishTransitions();
    if (this.#parts.size + this.#colors.size > MAX_PROBES) {
      this.#inUnion.clear();
      for (const { probe } of this.#parts.values()) probe.remove();
      this.#parts.clear();
      this.#colors.clear();
    }
    for (const color of this.#colors.keys()) this.#colors.set(color, this.#compute(color));
    this.theme = this.#readTheme();
    this.#readUnion();
    for (const known of this.#parts.values()) known.style = this.#read(known.probe);
    return before !== snapshot();
  }

  #readTheme(): Theme {
    const style = getComputedStyle(this.#container.firstElementChild!);
    const font = makeFont(style.fontFamily, parseFloat(style.fontSize), style.fontWeight, style.fontStyle);
    const canvas = this.resolve(style.backgroundColor);
    const rtl = style.direction === 'rtl';
    if (style.flexGrow === '1')
      return {
        background: canvas,
        ink: style.borderTopColor,
        accent: over(this.resolve(style.borderBottomColor), canvas),
        font,
        forced: true,
        rtl,
      };

    const text = this.resolve(getComputedStyle(this.#host).color);
    const { background, needsBackdrop } = groundOf(this.#host, text, canvas, this.resolve);
    this.needsBackdrop = needsBackdrop;
    const ink = contrast(over(text, background), background) >= 7 ? over(text, background) : inksOn(background)[0];
    const { accentColor } = style;
    const accent =
      accentColor && accentColor !== 'auto' ? over(this.resolve(accentColor), background) : accentFor(background);
    return { background, ink, accent, font, forced: false, rtl };
  }

  #read(probe: HTMLElement): PartStyle {
    const style = getComputedStyle(probe);
    const { font } = this.theme;
    const color = (value: string): string | undefined =>
      value === UNSET.color || value.startsWith('url') ? undefined : value === 'none' ? value : this.resolve(value);
    const size = parseFloat(style.fontSize);
    return {
      fill: color(style.fill),
      stroke: color(style.stroke),
      color: color(style.color),
      strokeWidth: style.strokeWidth === UNSET.width ? undefined : parseFloat(style.strokeWidth),
      dash:
        style.strokeDasharray === UNSET.dash
          ? undefined
          : style.strokeDasharray
              .split(/[\s,]+/)
              .map(parseFloat)
              .filter(Number.isFinite),
      radius: style.borderTopLeftRadius === UNSET.width ? undefined : parseFloat(style.borderTopLeftRadius),
      opacity: style.opacity === UNSET.opacity ? undefined : parseFloat(style.opacity),
      font: {
        ...(style.fontFamily !== UNSET.family && { family: style.fontFamily }),
        ...(Math.abs(size - font.size * UNSET.sizeFactor) > 0.02 && { size }),
        ...(style.fontWeight !== UNSET.weight && { weight: style.fontWeight }),
        ...(style.fontStyle !== UNSET.style && { style: style.fontStyle }),
      },
    };
  }
}
