import { css } from 'lit';

export const chooserStyles = css`
  .chooser {
    position: fixed;
    inset: 0 auto auto 0;
    width: min(340px, 100vw - 12px);
    max-height: calc(100dvh - 12px);
    margin: 0;
    padding: 12px;
    gap: 8px;
    grid-template-columns: minmax(0, 1fr);
    color: inherit;
    overflow: hidden auto;
    overflow-wrap: anywhere;
  }
  .chooser:popover-open {
    display: grid;
  }
  .chooser > * {
    margin: 0;
  }
  .fields {
    display: grid;
    gap: 8px;
  }
  .fields:not(:has(*)) {
    display: none;
  }
  .chooser summary {
    padding: 0;
    line-height: var(--_target);
    color: var(--_quiet);
    cursor: pointer;
  }
  .chooser > button {
    justify-self: end;
    padding-inline: 10px;
    border: 1px solid var(--_line);
  }
  .fields label {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: var(--_target);
    padding-block: 3px;
    box-sizing: border-box;
    cursor: pointer;
  }
  .fields label input {
    flex: none;
    margin: 0;
    accent-color: var(--_accent);
    outline-offset: 1px;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: 8px;
    align-items: baseline;
  }
  .field > :last-child {
    display: grid;
    gap: 4px;
  }
  .field :is(select, input) {
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
    height: var(--_target);
    padding: 0 4px;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    font: inherit;
    color: inherit;
    background: var(--_raised);
    text-overflow: ellipsis;
  }
  .field input {
    padding-inline: 8px;
  }
  .field ::placeholder,
  .field select:has([value='']:checked) {
    color: var(--_quiet);
  }
  @media (pointer: coarse) {
    /* A phone zooms the page in on a smaller one. */
    .field :is(select, input) {
      font-size: max(1em, 16px);
    }
  }
`;
