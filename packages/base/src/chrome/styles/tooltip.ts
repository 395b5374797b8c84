import { css } from 'lit';

/** The tooltip, and the raised look that notices and the chooser share with it. */
export const tooltipStyles = css`
  .tooltip,
  .chooser,
  .note,
  .over,
  .error {
    border: 1px solid var(--_line);
    border-radius: 8px;
    background: var(--_raised);
    box-shadow: 0 4px 14px rgb(0 0 0 / 0.14);
  }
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
  /* It has not been placed yet. */
  .tooltip:not([style]) {
    visibility: hidden;
  }
`;
