import { css } from 'lit';

/** The colours in `--_ground`, `--_ink` and the like are set from what lies behind the element. */
export const shellStyles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    width: 100%;
    height: 480px;
    min-width: 0;
    contain: layout;
  }
  /* The size that it has where it is sized by its content. It can shrink to nothing. */
  :host::before {
    content: '';
    display: grid;
    grid-template: 480px / minmax(0, 640px);
    pointer-events: none;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  .shell {
    --_ground: Canvas;
    --_ink: CanvasText;
    --_quiet: GrayText;
    --_accent: Highlight;
    /* The least size of something to press. */
    --_target: 26px;
    --_line: var(--hierarchy-line, var(--_faint, GrayText));
    --_raised: var(--hierarchy-surface, var(--_lighter, Canvas));
    --_radius: var(--hierarchy-radius, 6px);
    position: absolute;
    inset: 0;
    padding: inherit;
    display: grid;
    grid-template: max-content minmax(min(60px, 100%), 1fr) max-content max-content / minmax(0, 1fr);
    color: var(--_ink);
    background: var(--_backdrop, none);
    font-size: max(11px, 0.75em);
    line-height: 1.35;
    text-align: start;
  }
  @media (pointer: coarse) {
    .shell {
      --_target: 44px;
    }
  }
  .below {
    grid-area: 3 / 1;
  }
  .quiet {
    color: var(--_quiet);
  }
  b {
    font-weight: 600;
  }
  button {
    font: inherit;
    color: inherit;
    background: none;
    border: 0;
    border-radius: var(--_radius);
    padding: 4px 6px;
    min-height: var(--_target);
    min-width: var(--_target);
    cursor: pointer;
  }
  button:enabled:hover {
    background: var(--_pressed);
  }
  button:disabled {
    opacity: 0.35;
    cursor: default;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
`;
