import { css } from 'lit';

/** On paper, an SVG takes the place of the shell. Without one, as when the data has failed, the shell stays and its canvas shrinks to fit. */
export const printStyles = css`
  .paper {
    all: initial;
    display: none;
  }
  @media print {
    :host {
      height: auto;
      /* The body has margins, which would otherwise spill onto a second sheet. */
      max-height: 95vh;
      contain: inline-size;
      break-inside: avoid;
    }
    .paper {
      display: block;
      height: 100%;
    }
    .paper:empty {
      height: 480px;
      max-height: 100%;
    }
    canvas {
      max-width: 100%;
      max-height: 100%;
      object-fit: contain;
      object-position: 0 0;
    }
    :host::before,
    .paper:not(:empty) + .shell,
    [popover],
    .message button {
      display: none;
    }
  }
`;
