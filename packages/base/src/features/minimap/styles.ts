import { css } from 'lit';

export const minimapStyles = css`
  .minimap {
    position: absolute;
    inset-inline-end: 8px;
    bottom: 8px;
    overflow: clip;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_raised);
    box-shadow: var(--hierarchy-shadow, 0 1px 4px rgb(0 0 0 / 0.12));
    cursor: pointer;
    pointer-events: auto;
    touch-action: none;
  }
  .minimap canvas {
    position: static;
    display: block;
  }
  .minimap .window {
    position: absolute;
    top: 0;
    left: 0;
    box-sizing: border-box;
    border: 1.5px solid var(--_accent);
    border-radius: 3px;
    background: var(--_pressed);
    cursor: grab;
    will-change: translate;
  }
  @media print {
    .minimap {
      display: none;
    }
  }
`;
