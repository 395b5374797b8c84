import { STRUCTURE_OPTIONS, type ReadOptions } from '@hierarchy-elements/core';
import { nothing } from 'lit';
import { renderChoice, renderInput, type Entry, type Form, type Part } from './controls.js';

// The parts of the chooser that say how a file becomes a table.

const ENCODINGS = ['utf-8', 'windows-1252', 'windows-1250', 'windows-1251', 'shift_jis', 'gb18030', 'big5', 'euc-kr'];
const GRIDS = ['csv', 'markdown', 'xlsx'];

/** Another header or delimiter gives other columns, so the choices that name a column are taken back. */
const chooseColumns = ({ choice }: Form, options: ReadOptions): void =>
  choice.choose(options, [...STRUCTURE_OPTIONS, 'labelField', 'valueField']);

const withAutomatic = ({ feedback }: Form, entries: Entry[]): Entry[] => [['', feedback.text('automatic')], ...entries];

export function renderSheets({ feedback, choice, reading: { fields } }: Form, sheets: string[]): Part {
  if (sheets.length < 2) return nothing;
  const entries = sheets.map((name): Entry => [name, name]);
  return renderChoice('sheet', feedback.text('sheet'), entries, String(fields.sheet), (sheet) =>
    choice.choose({ sheet }, 'all'),
  );
}

export function renderHeaderRow(form: Form): Part {
  const { feedback, options, reading } = form;
  if (!GRIDS.includes(reading.format)) return nothing;
  const pick = (line: string): void => chooseColumns(form, { headerRow: line ? Number(line) : undefined });
  return renderInput(
    'headerRow',
    feedback.text('headerRow'),
    'number',
    String(options.headerRow ?? ''),
    feedback.text('automatic'),
    pick,
  );
}

/** Any text but JSON may be a table that was taken for something else. */
export function renderDelimiter(form: Form): Part {
  const { feedback, options, reading } = form;
  if (!['csv', 'outline', 'pairs', 'paths', 'sizes', 'stacks'].includes(reading.format)) return nothing;
  const entries = withAutomatic(form, [
    ['tab', feedback.text('tab')],
    ...[...',;|:'].map((mark): Entry => [mark, mark]),
  ]);
  const pick = (mark: string): void => chooseColumns(form, { delimiter: mark || undefined });
  return renderChoice('delimiter', feedback.text('delimiter'), entries, options.delimiter ?? '', pick);
}

export function renderDecimal(form: Form): Part {
  const { feedback, choice, options, reading } = form;
  if (reading.format !== 'csv' && reading.format !== 'markdown') return nothing;
  const entries = withAutomatic(form, [
    ['.', '1,234.5'],
    [',', '1.234,5'],
  ]);
  return renderChoice('decimal', feedback.text('decimal'), entries, options.decimal ?? '', (mark) =>
    choice.choose({ decimal: mark || undefined }),
  );
}

export function renderEncoding(form: Form): Part {
  const entries = withAutomatic(
    form,
    ENCODINGS.map((name): Entry => [name, name]),
  );
  const pick = (name: string): void => chooseColumns(form, { encoding: name || undefined });
  return renderChoice('encoding', form.feedback.text('encoding'), entries, form.options.encoding ?? '', pick);
}
