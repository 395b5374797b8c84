import { css } from 'lit';

export const timelineStyles = css`
  .timeline {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 4px 6px 0 0;
  }
  .timeline button {
    flex: none;
    display: grid;
    place-items: center;
    padding: 0;
  }
  .timeline .icon {
    fill: currentColor;
  }
  .timeline output {
    flex: none;
    display: grid;
    max-width: 35%;
    font-size: 1.15em;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  /* The longest name keeps the width, so that the slider holds still under the pointer. */
  .timeline output > *,
  .timeline output::after {
    grid-area: 1 / 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .timeline output::after {
    content: attr(data-longest);
    visibility: hidden;
  }
  .timeline input {
    flex: 1;
    min-width: 60px;
    height: var(--_target);
    margin: 0;
    accent-color: var(--_accent);
    cursor: pointer;
    touch-action: pan-y;
  }
  .timeline input:focus-visible {
    border-radius: var(--_radius);
  }
  .timeline .end {
    max-width: 15%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .timeline .end:first-of-type {
    margin-inline-start: 8px;
  }
`;
