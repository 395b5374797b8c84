import { css } from 'lit';
import { iconStyles } from './icon.js';

export const controlsStyles = css`
  ${iconStyles}
  .controls {
    display: flex;
    flex: 0 1 auto;
    justify-content: end;
    flex-wrap: wrap;
    min-width: 0;
    align-items: center;
  }
  .finder,
  .tools {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  .finder {
    position: relative;
    flex: 1 1 calc(72px + 2 * var(--_target));
  }
  .tools {
    justify-content: space-between;
  }
  :is(.finder, .tools) > button {
    flex: 0 1 var(--_target);
    display: grid;
    place-items: center;
    width: var(--_target);
    min-width: min-content;
    height: var(--_target);
    padding: 0 5px;
  }
  .export-menu {
    inset: auto;
    margin: 0;
    padding: 4px;
    color: inherit;
    /* Until it has its place. */
    visibility: hidden;
  }
  .export-menu > button {
    display: flex;
    align-items: center;
    gap: 10px;
    width: 100%;
    min-height: max(var(--_target), 30px);
    padding: 0 10px;
    white-space: nowrap;
  }
  .scopes {
    display: flex;
    margin-bottom: 4px;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--_line);
  }
  .scopes label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: max(var(--_target), 30px);
    padding: 0 10px;
    white-space: nowrap;
    cursor: pointer;
  }
  .scopes input {
    margin: 0;
    accent-color: var(--_accent);
  }
  .search {
    display: flex;
    flex: 1 1 auto;
    min-width: 56px;
    box-sizing: border-box;
    align-items: center;
    height: var(--_target);
    margin-inline-end: 2px;
    padding: 0 8px;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    white-space: nowrap;
  }
  .matches {
    inset-inline-start: 0;
    width: 100%;
  }
  .matches li {
    padding: 6px 8px;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .matches li:is(:hover, [aria-selected='true']) {
    background: var(--_line);
  }
  @media (forced-colors: active) {
    .matches [aria-selected='true'] {
      outline: 2px solid;
    }
  }
  .search:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  .search input {
    flex: 1 1 auto;
    width: 118px;
    min-width: 3em;
    height: 100%;
    margin-inline-end: 4px;
    padding: 0;
    border: 0;
    outline: 0 !important;
    font: inherit;
    color: inherit;
    background: none;
  }
  /* In a narrow box the last figures go whole, on a line that is out of sight. */
  .search .sum {
    display: flex;
    flex-wrap: wrap;
    min-width: 0;
    height: 1lh;
    overflow: hidden;
    white-space: pre;
  }
  .search .sum::before {
    content: '';
    height: 1lh;
  }
  .search input::placeholder {
    color: var(--_quiet);
  }
  @media print {
    .controls {
      display: none;
    }
  }
  @media (pointer: coarse) {
    .finder {
      flex-basis: calc(160px + 2 * var(--_target));
    }
    .tools {
      flex-grow: 1;
    }
    /* A phone zooms the page in on a smaller one. */
    .search input {
      font-size: max(1em, 16px);
    }
  }
`;
