import { css } from 'lit';

export const captionStyles = css`
  .reading {
    grid-area: 4 / 1;
    justify-self: start;
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 100%;
    padding: 0 6px 0 4px;
    color: var(--_quiet);
  }
  .reading bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .reading::after {
    content: '';
    flex: none;
    width: 5px;
    height: 5px;
    margin-top: -3px;
    border: solid currentColor;
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
  }
  .doubt {
    flex: none;
    width: 15px;
    border-radius: 50%;
    color: #2b1c00;
    background: #f2b63c;
    font: 700 11px/15px system-ui;
    text-align: center;
  }
  .doubt::before {
    content: '?';
  }
  .chooser:not(:has(*)) {
    opacity: 0;
  }
  @media print {
    .reading {
      display: none;
    }
  }
`;
