import { repeat, type Task } from '../../task.js';

/** Calls `visit` with each line that is not blank. */
export function* eachLine(text: string, visit: (content: string, line: number) => void): Task {
  const pattern = /([^\r\n]*)(?:\r*\n|\r|$)/y;
  let line = 0;
  yield* repeat(
    () => {
      const content = pattern.exec(text)![1];
      line++;
      if (content.trim()) visit(content, line);
      return pattern.lastIndex < text.length;
    },
    () => pattern.lastIndex / text.length,
  );
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n|\r|\n/).length;
}
