import { attributeOf, notAChoice, warning, type Problem } from '@hierarchy-elements/core';

/** The words that options may be, by property name. */
export type Choices = Record<string, readonly string[]>;

export const SHARED_CHOICES: Choices = {
  sort: ['value', 'label', 'input'],
  colorBy: ['branch', 'label', 'depth', 'height', 'value', 'change'],
  colorAggregate: ['weighted', 'mean', 'sum', 'min', 'max'],
  colorType: ['auto', 'categories', 'numbers'],
  queryMode: ['highlight', 'filter'],
  selection: ['none', 'single', 'multiple'],
  tooltipMode: ['follow', 'interactive'],
  gestures: ['cooperative', 'greedy', 'none'],
};

/** A warning for each option that is some other word. */
export function invalidChoices(host: object, choices: Choices): Problem[] {
  return Object.entries(choices).flatMap(([name, words]) => {
    const value: unknown = Reflect.get(host, name);
    if (!value || typeof value !== 'string' || words.includes(value)) return [];
    return [warning('invalid-option', notAChoice(attributeOf(name), value, words))];
  });
}
