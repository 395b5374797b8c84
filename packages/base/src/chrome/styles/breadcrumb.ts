import { css } from 'lit';

export const breadcrumbStyles = css`
  .bar {
    grid-area: 1 / 1;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 2px 12px;
    min-height: 30px;
    padding-bottom: 4px;
  }
  .breadcrumb {
    position: relative;
    flex: 1 1 168px;
    min-width: 0;
  }
  ol {
    display: flex;
    align-items: center;
    min-height: var(--_target);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  ol > li {
    display: flex;
    align-items: center;
    min-width: 0;
    max-width: 220px;
  }
  ol .fold {
    flex: none;
  }
  ol > li + li::before {
    content: '';
    flex: none;
    width: 5px;
    height: 5px;
    margin-inline: 2px 5px;
    border: solid var(--_quiet);
    border-width: 1px 1px 0 0;
    rotate: 45deg;
  }
  ol > li + li:dir(rtl)::before {
    rotate: -135deg;
  }
  ol :is(button, span, summary) {
    display: block;
    padding: 4px 6px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .menu {
    position: absolute;
    top: 100%;
    z-index: 1;
    box-sizing: border-box;
    max-width: 100%;
    max-height: 260px;
    margin: 0;
    padding: 4px;
    overflow: auto;
    list-style: none;
  }
  .menu button {
    width: 100%;
    text-align: start;
  }
  ol button {
    color: var(--_quiet);
  }
  ol button:hover {
    color: inherit;
  }
  [data-figure]::after {
    content: attr(data-figure);
    /* As inline text, digits would run on from a name of the other direction. */
    display: inline-block;
    unicode-bidi: plaintext;
    margin-inline-start: 6px;
    font-weight: 400;
    color: var(--_quiet);
  }
  ol span {
    font-weight: 600;
  }
`;
