import type { ChartContext } from './context.js';
import { DETAIL_SEPARATOR } from './detail.js';
import { fitName } from './names.js';
import { cut, oneLine, type Font } from './text.js';

/** A name and its detail on one line, beside a mark. */
export interface Wording {
  text: string;
  detail?: string;
  /** Where the detail starts. */
  indent: number;
  width: number;
}

function wordingOf({ measure }: ChartContext, font: Font, text: string, detail?: string): Wording {
  const indent = measure(text, font) + font.size / 2;
  return { text, detail, indent, width: detail ? indent + measure(detail, font) : measure(text, font) };
}

/** A whole name with all its detail, and then with less and less. */
export function wholeWordings(context: ChartContext, node: number, name: string, font: Font): Wording[] {
  const parts = context.detailOf(node);
  return Array.from({ length: parts.length + 1 }, (_, dropped) =>
    wordingOf(context, font, oneLine(name), parts.slice(0, parts.length - dropped).join(DETAIL_SEPARATOR) || undefined),
  );
}

/** The name alone, cut to a width. */
export function cutWording(
  context: ChartContext,
  name: string,
  otherNames: () => string[],
  { font, width, leastLetters }: { font: Font; width: number; leastLetters?: number },
): Wording | undefined {
  const fit = (each: string): { text: string } => ({ text: cut(each, font, width, context.measure, leastLetters) });
  const { text } = fitName(oneLine(name), otherNames, fit);
  return text ? wordingOf(context, font, text) : undefined;
}
