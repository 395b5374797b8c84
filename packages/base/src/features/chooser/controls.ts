import type { Reading, ReadOptions } from '@hierarchy-elements/core';
import type { Column } from '@hierarchy-elements/core/features/formats/columns';
import { html, type nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Chart } from '../../index.js';
import type { ReadingChoice } from '../formats/reading-choice.js';

/** What every part of the chooser goes by. */
export interface Form {
  feedback: Chart['feedback'];
  choice: ReadingChoice;
  /** The options as they are set now. */
  options: ReadOptions;
  reading: Pick<Reading, 'format' | 'shape' | 'fields' | 'inferred'>;
  columns: Column[];
}

export type Part = TemplateResult | typeof nothing;
export type Entry = [value: string, text: string];

export const entriesOf = (columns: Column[]): Entry[] => columns.map(({ name }) => [name, name]);
export const textOf = (field: unknown): string => (typeof field === 'string' ? field.trim() : '');

export function renderSelect(
  name: string,
  label: string,
  entries: Entry[],
  current: string,
  pick: (value: string) => void,
): TemplateResult {
  // An option may spell a column in another case, or reach into it.
  const same = entries.find(([value]) => value.toLowerCase() === current.toLowerCase());
  const all: Entry[] = same ? entries : [...entries, [current, current]];
  const [chosen] = same ?? [current];
  const change = ({ target }: Event): void => pick((target as HTMLSelectElement).value);
  return html`<select name=${name} aria-label=${label} @change=${change}>
    ${all.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
  </select>`;
}

export const renderField = (label: string, controls: unknown): TemplateResult =>
  html`<div class="field"><span class="quiet" aria-hidden="true">${label}</span><span>${controls}</span></div>`;

/** A select with its label beside it. */
export const renderChoice = (...parts: Parameters<typeof renderSelect>): TemplateResult =>
  renderField(parts[1], renderSelect(...parts));

/** A field for a short text or a number. It is taken when the user leaves it or presses Enter. */
export const renderInput = (
  name: string,
  label: string,
  type: 'text' | 'number',
  current: string,
  placeholder: string,
  pick: (value: string) => void,
): TemplateResult =>
  renderField(
    label,
    html`<input
      name=${name}
      type=${type}
      min="0"
      aria-label=${label}
      placeholder=${placeholder}
      autocapitalize="off"
      .value=${current}
      @change=${({ target }: Event) => pick((target as HTMLInputElement).value)}
    />`,
  );

export const renderCheck = (
  name: string,
  label: string,
  isChecked: boolean,
  pick: (isChecked: boolean) => void,
): TemplateResult =>
  html`<label
    ><input type="checkbox" name=${name} .checked=${live(isChecked)} @change=${() => pick(!isChecked)} /><span
      >${label}</span
    ></label
  >`;
