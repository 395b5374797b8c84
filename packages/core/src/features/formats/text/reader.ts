import type { ReadOptions } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import type { Task } from '../../../task.js';
import type { Reader } from '../reader.js';
import type { Format, Match } from './format.js';

/** Whether a format has a use for the options that say that the text is a table. JSON and DOT are never one. */
const followsOptions = ({ name }: Match, { delimiter, headerRow }: ReadOptions): boolean =>
  ['csv', 'json', 'dot'].includes(name) || (!delimiter && (headerRow == null || name === 'markdown'));

/** A reader for text. */
export const ofText =
  (format: Format): Reader =>
  ({ text, builder: { options, log } }) => {
    const match = text && format(text);
    if (!match || !followsOptions(match, options)) return [];
    function* read({ name, records }: Match): Task<Records> {
      const { value, lines, ...rest } = yield* records;
      if (lines) log.rowWord = 'line';
      return { ...rest, value: value ?? [], lines, format: name };
    }
    return [{ kind: 'format', evidence: match.certainty, read: () => read(match) }];
  };
