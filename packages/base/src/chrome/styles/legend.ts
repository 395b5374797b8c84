import { css } from 'lit';

export const legendStyles = css`
  .legend {
    grid-area: 3 / 1;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 14px;
    padding: 6px 4px 2px;
    line-height: 20px;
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
    forced-color-adjust: none;
  }
  .legend .ramp {
    flex: 0 1 auto;
  }
`;
