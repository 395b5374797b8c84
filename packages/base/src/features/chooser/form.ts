import { columnsToChoose, listsToChoose } from '@hierarchy-elements/core/features/formats/columns';
import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../../index.js';
import type { ReadingChoice } from '../formats/reading-choice.js';
import { renderMagnitudes, renderNames, renderParentValue, renderSize, renderTotals } from './cells.js';
import type { Entry, Form, Part } from './controls.js';
import { renderDecimal, renderDelimiter, renderEncoding, renderHeaderRow, renderSheets } from './file.js';
import { renderBaseline, renderPeriods, renderWhere } from './rows.js';
import {
  renderEmptyCells,
  renderEnds,
  renderFieldOf,
  renderHeadingRows,
  renderIds,
  renderLevels,
  renderLinkDirection,
  renderPathSeparator,
  renderReadings,
} from './structure.js';

/** Stands in where a text could not be cut into rows. */
const NO_READING: Form['reading'] = { format: 'csv', shape: null, fields: {}, inferred: [] };

/** The choices that make the chart read its source again: the usual ones, and those that few files need. */
function structureParts(form: Form, { source, diagram }: Chart): [usual: Part[], rare: Part[]] {
  const { reading, columns, options } = form;
  const { notes, problems } = source;
  const { shape, fields } = reading;
  const hasProblem = (code: string): boolean => problems.some((problem) => problem.code === code);
  const lists = (notes ? listsToChoose(notes) : []).map((name): Entry => [name, name]);
  const isTable =
    columns.length > 0 &&
    shape !== 'nested' &&
    !hasProblem('unknown-shape') &&
    (shape !== 'links' || !!fields.sourceField);
  const ofTable = (...parts: Part[]): Part[] => (isTable ? parts : []);
  const hasEnds = !!diagram.graphOptions || shape === 'links';
  const depths = renderFieldOf('depthField', form);
  const usual: Part[] = [
    renderSheets(form, notes?.sheets ?? []),
    renderReadings(form),
    ...ofTable(hasEnds ? renderEnds(form) : nothing, renderLevels(form), renderEmptyCells(form)),
    ...ofTable(
      renderFieldOf('parentField', form),
      renderIds(form),
      renderFieldOf('pathField', form),
      renderPathSeparator(form),
    ),
    ...ofTable(shape === 'depths' ? depths : nothing),
    renderFieldOf('childrenField', form, lists),
  ];
  const rare: Part[] = [
    renderHeaderRow(form),
    renderDelimiter(form),
    renderDecimal(form),
    hasProblem('encoding') || options.encoding ? renderEncoding(form) : nothing,
    ...ofTable(hasEnds ? nothing : renderEnds(form), shape === 'depths' ? nothing : depths),
    renderParentValue(form),
    ...ofTable(renderHeadingRows(form)),
    diagram.graphOptions ? nothing : renderLinkDirection(form),
    hasProblem('negative-value') || options.negativeValues === 'magnitude' ? renderMagnitudes(form) : nothing,
    hasProblem('total-row') || options.withoutInference ? renderTotals(form) : nothing,
  ];
  return [usual, rare];
}

export function renderForm(chart: Chart, choice: ReadingChoice, opensRare: boolean): TemplateResult {
  const { host, feedback, source, model } = chart;
  const { notes } = source;
  const columns = notes ? columnsToChoose(notes) : [];
  const form = { feedback, choice, options: source.readOptions(), reading: notes?.reading ?? NO_READING, columns };
  const reset = ({ target }: Event): void => {
    // The button is about to go.
    (target as Element).parentElement!.querySelector<HTMLElement>('input, select')?.focus();
    choice.choose({}, 'all');
  };
  // Another structure is read from the source, and would lose the edits.
  const [usual, rare] = model.hasEdits ? [[], []] : structureParts(form, chart);
  const [periods, baseline, where] = notes?.reading.shape
    ? [renderPeriods(form, notes, model.tree?.locale), renderBaseline(form, notes, host), renderWhere(form, notes)]
    : [];
  const more = html`<details ?open=${opensRare}>
    <summary>${feedback.text('moreSettings')}</summary>
    <div class="fields">${rare}</div>
  </details>`;
  return html`<b>${feedback.text('chooser')}</b>
    ${choice.isDoubtful ? html`<p class="quiet">${feedback.text('doubtful')}</p>` : nothing}
    <div class="fields">${periods} ${usual} ${renderSize(form)} ${renderNames(form)} ${where} ${baseline}</div>
    ${rare.some((part) => part !== nothing) ? more : nothing}
    ${choice.hasChoices && !model.hasEdits ? html`<button @click=${reset}>${feedback.text('resetReading')}</button>` : nothing}`;
}
