import { quote, warning, type Problem } from '../data/problems.js';

/** `"min max"` in px, or one number for both. */
export type LabelSize = string | number | readonly number[];

const DEFAULT_RANGE = [9, 28];
/** Each size is about this much larger than the one before. Few sizes keep the picture calm. */
const STEP = 1.26;

/** The least and the greatest size; undefined if the option is not one or two numbers above 0. */
export function parseLabelSize(option: LabelSize | undefined): number[] | undefined {
  if (option == null || option === '') return DEFAULT_RANGE;
  const numbers = String(option)
    .trim()
    .split(/[\s,]+/)
    .map((part) => Number(part.replace(/px$/, '')));
  const isValid = numbers.length <= 2 && numbers.every((size) => size > 0 && size < Infinity);
  return isValid ? [Math.min(...numbers), Math.max(...numbers)] : undefined;
}

/** The sizes that labels may have, largest first. */
export function labelSizes(option: LabelSize | undefined): number[] {
  const [min, max] = parseLabelSize(option) ?? DEFAULT_RANGE;
  const steps = Math.min(6, Math.ceil(Math.log(max / min) / Math.log(STEP)));
  const between = Array.from({ length: Math.max(0, steps - 1) }, (_, step) =>
    Math.round(max * (min / max) ** ((step + 1) / steps)),
  );
  return [...new Set([max, ...between.filter((size) => size > min && size < max), min])];
}

export function labelSizeProblem(option: LabelSize | undefined): Problem | undefined {
  const message = `label-size must be "min max" or one number, in px, not ${quote(option)}.`;
  return parseLabelSize(option) ? undefined : warning('invalid-option', message);
}
