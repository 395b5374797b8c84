const PROGRESS_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

let progressAt = 0;

/** Writes one line to standard error. Names come from the data, so they may not control the terminal. */
export function printLine(text: string): void {
  const line = text.replace(/\s*\n\s*/g, ' ').replace(/\p{Cc}/gu, '\ufffd');
  process.stderr.write(`${progressAt ? CLEAR_LINE : ''}${line}\n`);
  progressAt = 0;
}

/** Only on a terminal, and only until the next line. */
export function showProgress(text: () => string): void {
  if (!process.stderr.isTTY || Date.now() - progressAt < PROGRESS_MS) return;
  progressAt = Date.now();
  process.stderr.write(CLEAR_LINE + text());
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
