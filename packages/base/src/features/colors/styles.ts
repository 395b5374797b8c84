import { css } from 'lit';

export const legendStyles = css`
  .legend {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 14px;
    padding: 6px 4px 2px;
    line-height: 20px;
    min-height: 28px;
    max-height: 80px;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  .legend button {
    min-width: 0;
    min-height: 24px;
    margin: 0 -4px;
    padding: 0 4px;
    line-height: inherit;
  }
  .legend [aria-pressed='false'] {
    color: var(--_quiet);
    text-decoration: line-through;
  }
  .legend [aria-pressed='false'] i {
    background: none;
    box-shadow: inset 0 0 0 1.5px var(--_swatch);
  }
  .legend span {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
    white-space: nowrap;
  }
  .legend bdi {
    max-width: 200px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .legend i {
    width: 10px;
    height: 10px;
    flex: none;
    border-radius: 3px;
    background: var(--_swatch);
    box-shadow: inset 0 0 0 1px var(--_outline, transparent);
    forced-color-adjust: none;
  }
  .legend .ramp {
    flex: 0 1 auto;
  }
`;
