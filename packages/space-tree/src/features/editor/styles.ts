import { iconStyles } from '@hierarchy-elements/base/features/controls/icon';
import { css } from 'lit';

export const editorStyles = css`
  ${iconStyles}
  .card-buttons,
  .name-input {
    position: absolute;
    top: 0;
    left: 0;
    border-radius: 7px;
    background: var(--_raised);
    pointer-events: auto;
  }
  .card-buttons {
    display: flex;
    border: 1px solid var(--_line);
    color: var(--_quiet);
  }
  .card-buttons.away {
    opacity: 0;
    pointer-events: none;
  }
  .card-buttons button {
    display: grid;
    place-items: center;
    padding: 0;
  }
  .card-buttons button:is(:hover, :focus-visible) {
    color: var(--_ink);
  }
  .name-input {
    padding: 0 8px;
    border: 0;
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
    font: inherit;
    color: var(--_ink);
  }
  @media (pointer: coarse) {
    /* A phone zooms the page in on a smaller one. */
    .name-input {
      font-size: max(1em, 16px);
    }
  }
`;
