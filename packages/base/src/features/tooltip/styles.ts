import { css } from 'lit';

export const tooltipStyles = css`
  .tooltip {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    max-width: min(340px, 100vw - 12px);
    margin: 0;
    padding: 7px 10px;
    font-size: 1.08em;
    color: inherit;
    overflow: hidden;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .tooltip.interactive {
    pointer-events: auto;
  }
  /* It has not been placed yet. */
  .tooltip:not([style]) {
    visibility: hidden;
  }
`;
