import { css, html, type TemplateResult } from 'lit';
import type { Chart, ControlButton } from '../../index.js';

export const iconStyles = css`
  .icon {
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  @media (pointer: coarse) {
    .icon {
      width: 20px;
      height: 20px;
    }
  }
`;

/** The path lies in a square of 16 px. */
export const renderIcon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

export function renderButton(
  { feedback }: Chart,
  { name, icon, act, isEnabled }: ControlButton & { isEnabled: boolean },
): TemplateResult {
  return html`<button
    aria-label=${feedback.text(name)}
    title=${feedback.text(name)}
    ?disabled=${!isEnabled}
    @click=${act}
  >
    ${renderIcon(icon)}
  </button>`;
}
