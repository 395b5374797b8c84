import { css } from 'lit';

/** What only the two elements with edges need. */
export const edgeStyles = css`
  .dimmed {
    opacity: 0.4;
  }
  @media (prefers-reduced-motion: no-preference) {
    .picture {
      transition: opacity 120ms;
    }
    .dimmed {
      transition-delay: 60ms;
    }
  }
`;
