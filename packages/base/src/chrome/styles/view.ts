import { css } from 'lit';

export const viewStyles = css`
  .view,
  .notices {
    grid-area: 2 / 1;
    position: relative;
    overflow: clip;
  }
  .view {
    touch-action: pan-x pan-y;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    -webkit-touch-callout: none;
    isolation: isolate;
  }
  .view[data-gestures='greedy'] {
    touch-action: none;
  }
  .view[data-gestures='none'] {
    touch-action: manipulation;
  }
  .over-mark {
    cursor: pointer;
  }
  .grabbing {
    cursor: grabbing;
  }
  canvas,
  .marks,
  .cards,
  .cards > * {
    position: absolute;
    top: 0;
    left: 0;
  }
  /* A canvas would set its text with these, but it was measured without. */
  canvas {
    font: initial;
    letter-spacing: normal;
    word-spacing: normal;
  }
  .corner {
    position: absolute;
    inset: 0 0 auto auto;
  }
  .corner + .corner {
    inset: auto auto 0 0;
  }
  .marks {
    inset: 0;
    outline: 0;
  }
  [role='treeitem'],
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .cards {
    z-index: 0;
  }
`;
