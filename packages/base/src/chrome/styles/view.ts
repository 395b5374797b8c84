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
  .card,
  .spinner {
    position: absolute;
    top: 0;
    left: 0;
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
  .card {
    display: grid;
    width: max-content;
    max-width: 360px;
    transform-origin: 0 0;
    opacity: 0;
  }
  .card.padded {
    box-sizing: border-box;
    padding: 5px 8px;
  }
  /* A number that is cut must show it, and half a line is of no use. */
  .card.words ::slotted(*) {
    min-height: 1lh;
    max-height: round(down, 100%, 1lh);
    overflow: clip;
    text-overflow: ellipsis;
  }
  .card.held {
    max-width: none;
    overflow: clip;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .spinner {
    z-index: 1000;
    width: 16px;
    height: 16px;
    margin: -8px;
    border-radius: 50%;
    border: 2px solid var(--_line);
    border-top-color: var(--_accent);
    background: var(--_ground);
    pointer-events: none;
    animation: spin 0.8s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .spinner {
      animation: none;
    }
  }
`;
