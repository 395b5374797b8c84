import { css } from 'lit';

/** The colours in `--_ground`, `--_ink`, `--_quiet` and `--_accent` are set from what lies behind the element. */
export const styles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    width: 100%;
    height: 480px;
    min-width: 0;
    contain: size;
    contain-intrinsic-size: 0 480px;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  .frame {
    --_ground: Canvas;
    --_ink: CanvasText;
    --_quiet: GrayText;
    --_accent: Highlight;
    --_line: color-mix(in srgb, var(--_ink) 22%, var(--_ground));
    --_raised: color-mix(in srgb, white 5%, var(--_ground));
    position: absolute;
    inset: 0;
    padding: inherit;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    color: var(--_ink);
    background: var(--_backdrop, none);
    font-size: max(11px, 0.75em);
    line-height: 1.35;
    text-align: start;
  }
  .quiet {
    color: var(--_quiet);
  }
  b {
    font-weight: 600;
  }
  button {
    font: inherit;
    color: inherit;
    background: none;
    border: 0;
    border-radius: 5px;
    padding: 4px 6px;
    min-height: 24px;
    min-width: 24px;
    cursor: pointer;
  }
  button:enabled:hover {
    background: color-mix(in srgb, var(--_ink) 9%, transparent);
  }
  button:disabled {
    opacity: 0.35;
    cursor: default;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .view,
  .notices {
    grid-area: 2 / 1;
    position: relative;
    overflow: clip;
  }
  .view {
    touch-action: pan-x pan-y;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    -webkit-touch-callout: none;
    isolation: isolate;
  }
  .view[data-gestures='greedy'] {
    touch-action: none;
  }
  .view[data-gestures='none'] {
    touch-action: manipulation;
  }
  .over-mark {
    cursor: pointer;
  }
  .grabbing {
    cursor: grabbing;
  }
  canvas,
  .marks,
  .cards,
  .card,
  .spinner {
    position: absolute;
    top: 0;
    left: 0;
  }
  .marks {
    inset: 0;
    outline: 0;
  }
  [role='treeitem'],
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .cards {
    z-index: 0;
  }
  .card {
    display: grid;
    width: max-content;
    max-width: 360px;
    transform-origin: 0 0;
    opacity: 0;
  }
  .card.held {
    max-width: none;
    overflow: clip;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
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
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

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
    flex: 1 1 168px;
    min-width: 0;
  }
  ol {
    display: flex;
    align-items: center;
    min-height: 26px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  ol li {
    display: flex;
    align-items: center;
    min-width: 0;
    max-width: 220px;
  }
  ol .fold {
    flex: none;
  }
  ol li + li::before {
    content: '';
    flex: none;
    width: 5px;
    height: 5px;
    margin-inline: 2px 5px;
    border: solid var(--_quiet);
    border-width: 1px 1px 0 0;
    rotate: 45deg;
  }
  ol li + li:dir(rtl)::before {
    rotate: -135deg;
  }
  ol li > * {
    padding: 4px 6px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  ol button {
    color: var(--_quiet);
  }
  ol button:hover {
    color: inherit;
  }
  ol span {
    font-weight: 600;
  }

  .controls {
    display: flex;
    flex: 0 1 360px;
    min-width: 0;
    align-items: center;
  }
  .controls button {
    flex: none;
    display: grid;
    place-items: center;
    height: 26px;
    padding: 0 5px;
  }
  .controls .word {
    font-size: 0.92em;
    font-weight: 600;
    color: var(--_quiet);
  }
  .controls svg {
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .search {
    display: flex;
    flex: 1;
    min-width: 0;
    align-items: center;
    gap: 4px;
    height: 26px;
    margin-inline-end: 2px;
    padding: 0 8px;
    border: 1px solid var(--_line);
    border-radius: 6px;
    white-space: nowrap;
  }
  .search:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  input {
    flex: 1;
    width: 0;
    height: 24px;
    padding: 0;
    border: 0;
    outline: 0 !important;
    font: inherit;
    color: inherit;
    background: none;
  }
  input::placeholder {
    color: var(--_quiet);
  }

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

  .tooltip,
  .note,
  .over,
  .error {
    border: 1px solid var(--_line);
    border-radius: 8px;
    background: var(--_raised);
    box-shadow: 0 4px 14px rgb(0 0 0 / 0.14);
  }
  .tooltip {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    max-width: min(340px, 100vw - 12px);
    margin: 0;
    padding: 7px 10px;
    font-size: 1.08em;
    color: inherit;
    overflow: hidden;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .notices {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    padding: 8px;
    pointer-events: none;
  }
  .notices > * {
    grid-area: 1 / 1;
  }
  .message {
    place-self: center;
    display: flex;
    align-items: center;
    gap: 10px;
    max-width: min(100%, 560px);
    max-height: 100%;
    padding: 10px 14px;
    font-size: 1.08em;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  .message.over {
    align-self: start;
  }
  .message button {
    flex: none;
    border: 1px solid var(--_line);
    padding-inline: 10px;
  }
  .error {
    border-inline-start: 4px solid #d1495b;
  }
  /* A quick load shows nothing. */
  .loading {
    animation: appear 150ms 200ms backwards;
  }
  progress {
    width: 110px;
    accent-color: var(--_accent);
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  .notes {
    place-self: end start;
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 6px;
    max-width: 100%;
  }
  .note {
    max-width: min(100%, 520px);
    box-shadow: 0 1px 4px rgb(0 0 0 / 0.12);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  summary {
    padding: 4px 10px;
    border-radius: 8px;
    cursor: pointer;
  }
  .warnings summary::marker {
    color: #c77700;
  }
  .note ul {
    display: grid;
    gap: 4px;
    max-height: 180px;
    margin: 0;
    padding: 2px 10px 8px;
    overflow: auto;
    list-style: none;
  }
  .hint {
    place-self: end center;
    margin-bottom: 8px;
    padding: 6px 12px;
    border-radius: 14px;
    color: var(--_ground);
    background: var(--_ink);
    animation: appear 150ms;
  }

  @media (prefers-reduced-motion: reduce) {
    .spinner {
      animation: none;
    }
  }
`;
