import { DEFAULT_NAMES } from '../../../data/options.js';
import { isCell, isDatum, Schema } from '../../../data/schema.js';
import { isListOfObjects } from './converter.js';

/** The names under which APIs and exports hold their data. */
export const ENVELOPES = /^(?:data|rows|records|results?|values|tree|root|graph)$/i;

/** The object inside an answer such as `{status: "ok", data: {...}}`, or else the value itself. */
export function withoutEnvelope(value: object): object {
  if (!isDatum(value) || new Schema([value]).has([...DEFAULT_NAMES.id, 'name', 'label'])) return value;
  const inner = Object.entries(value).filter(([, content]) => !isCell(content));
  const [name, content] = inner[0] ?? [];
  if (inner.length !== 1 || !ENVELOPES.test(name) || !isDatum(content)) return value;
  // A folder may be called "data" too, but it holds no list of objects.
  return Object.values(content).some(isListOfObjects) ? content : value;
}
