import { css } from 'lit';

export const labelStyles = css`
  .card {
    /* A label is measured before it has its colour, and a border in no colour would have no width. */
    --node-color: transparent;
    display: grid;
    width: max-content;
    max-width: 360px;
    transform-origin: 0 0;
    opacity: 0;
  }
  .card.lifted {
    z-index: 1000 !important;
    border-radius: 6px;
    opacity: 0.92 !important;
  }
  /* What a drag draws lies over the labels. */
  .grabbing .overlay {
    z-index: 1;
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
`;
