import type { ReadOptions } from '../../data/options.js';
import type { ProblemLog } from '../../data/problems.js';
import type { Records } from '../../data/records.js';
import type { Task } from '../../task.js';

/** What a format is told by, and read with. */
export interface TextInput {
  text: string;
  /** The first lines that are not blank. */
  head: string[];
  options: ReadOptions;
  log: ProblemLog;
}

/** Gives the task that reads the text, or undefined if the text is in some other format. */
export type Format = (input: TextInput) => { name: string; records: Task<Records> } | undefined;

const HEAD = { characters: 2 ** 16, lines: 60 };

export function headOf(text: string): string[] {
  const lines = text.slice(0, HEAD.characters).split(/[\r\n]+/);
  // The last line of a longer text is cut short.
  if (text.length > HEAD.characters && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim()).slice(0, HEAD.lines);
}
