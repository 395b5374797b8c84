import { luminance, opacityOf, over } from '@hierarchy-elements/core';
import { windowOf } from '../host/window.js';
import { renderedParentOf } from './rendered-parent.js';

/** The colour that the picture is drawn on. */
export interface Ground {
  background: string;
  /** That colour is not behind the element, so it has to paint it. */
  needsBackdrop: boolean;
}

/** Whether the page's own canvas is dark. */
function isDark(page: Window): boolean {
  const meta = page.document.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content;
  const scheme = getComputedStyle(page.document.documentElement).colorScheme.replace('normal', meta ?? '');
  return (
    scheme.includes('dark') && (!scheme.includes('light') || page.matchMedia('(prefers-color-scheme: dark)').matches)
  );
}

/** Adds up the backgrounds behind an element. `canvas` is the background that its own colour scheme calls for. */
export function groundOf(host: Element, text: string, canvas: string, resolve: (color: string) => string): Ground {
  const layers: string[] = [];
  let hasImage = false;
  /** In full screen, the ancestors give way to a black backdrop. */
  let isCutOff = false;
  for (let element: Element | null = host; element; element = renderedParentOf(element)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    layers.unshift(resolve(backgroundColor));
    hasImage ||= backgroundImage !== 'none';
    if (opacityOf(layers[0]) === 1) break;
    isCutOff ||= !hasImage && element.localName !== 'html' && element.matches(':fullscreen');
  }
  const isPageDark = isDark(windowOf(host));
  // An image cannot be read, but the text on it shows whether it is dark.
  const bottom = isPageDark || (hasImage && luminance(text) > 0.4) ? '#121212' : '#fff';
  const background = layers.reduce((under, color) => over(color, under), bottom);
  const isDarkOnLight =
    luminance(canvas) < 0.2 && luminance(background) >= 0.2 && !opacityOf(layers.at(-1)!) && !isPageDark;
  return isDarkOnLight ? { background: canvas, needsBackdrop: true } : { background, needsBackdrop: isCutOff };
}
