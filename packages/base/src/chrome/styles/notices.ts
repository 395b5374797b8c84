import { css } from 'lit';

export const noticeStyles = css`
  [popover],
  .menu,
  .note,
  .over,
  .error {
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_raised);
    box-shadow: var(--hierarchy-shadow, 0 4px 14px rgb(0 0 0 / 0.14));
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
    flex-wrap: wrap;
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
    box-shadow: var(--hierarchy-shadow, 0 1px 4px rgb(0 0 0 / 0.12));
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  div.note.quiet {
    padding: 4px 10px;
    box-shadow: none;
  }
  summary,
  .note > button {
    padding: 4px 10px;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  summary {
    line-height: calc(var(--_target) - 10px);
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
`;
