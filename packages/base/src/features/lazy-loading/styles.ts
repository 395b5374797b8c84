import { css } from 'lit';

export const spinnerStyles = css`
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
  .spinner.around {
    width: 26px;
    height: 26px;
    margin: -13px;
    background: none;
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
