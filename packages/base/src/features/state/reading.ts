import { recordIn } from '@hierarchy-elements/core/data/saved-parts';
import { type Chart, READ_OPTIONS } from '../../index.js';
import { FEATURES } from '../table.js';

/** The options that the chooser sets. A state comes from a link, so it must not reach any other. */
const CHOSEN: readonly string[] = [
  ...READ_OPTIONS.filter((name) => !['maxNodes', 'maxBytes', 'rowFilter', 'period'].includes(name)),
  'baselineField',
  'baselinePeriod',
];

/** Null stands for an option of the page's that the user has switched off. */
export function saveReading({ features }: Chart): Record<string, unknown> | undefined {
  const entries = Object.entries(features.get(FEATURES.formats)?.choice.chosen ?? {});
  return entries.length ? Object.fromEntries(entries.map(([name, value]) => [name, value ?? null])) : undefined;
}

const isPlain = (value: unknown): boolean =>
  value === null ||
  typeof value !== 'object' ||
  (Array.isArray(value) && value.every((each) => typeof each === 'string'));

export async function restoreReading({ features }: Chart, part: unknown): Promise<void> {
  const entries = Object.entries(recordIn(part)).filter(([name, value]) => CHOSEN.includes(name) && isPlain(value));
  const chosen = Object.fromEntries(entries.map(([name, value]) => [name, value ?? undefined]));
  if (entries.length || features.get(FEATURES.formats))
    await features.runOrWarn(FEATURES.formats, ({ choice }) => choice.restore(chosen));
}
