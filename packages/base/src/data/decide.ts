import { choosesRows, looseName } from '@hierarchy-elements/core';
import { differs } from '../host/differs.js';
import { isReadOption, isStructural } from './read-options.js';

/** The data and the options that the page has set. */
export interface Request {
  /** Counts the times that the page has given data. */
  source: number;
  /** The options for reading, and those that keep a column from being inferred for another job. */
  options: Record<string, unknown>;
}

export interface Situation {
  wanted: Request;
  /** The last request that was acted on. It may have failed, or still be loading. */
  last?: Request;
  /** The request that gave the tree in use, if that tree has been edited since. */
  edited?: Request;
  /** The columns that inference took, or would take if no option named them. Undefined while data is loading. */
  contested?: readonly string[];
  /** Whether the data is the rows of the edited tree. It costs an export, so it is called last. */
  isHandedBack(): boolean;
}

export interface Decision {
  /** To `keep` the edited tree, to `relabel` it with other labels and values, to `choose` other rows of the same data, or to `read` it. */
  action: 'keep' | 'relabel' | 'choose' | 'read';
  /** No event is fired. A framework may pass a new function at each render, and would render again for each event. */
  isQuiet: boolean;
  /** The data that is read may be the page's copy of the edited tree, which then stays in use. */
  mayBeCopy: boolean;
}

/** These choose rows, and have no say in what is inferred. */
const SAME_READING = ['where', 'rowFilter', 'periodUnit', 'period'];

const hasFunction = (option: unknown): boolean => [option].flat().some((part) => typeof part === 'function');

/** The options that differ. One that only claims a column counts if inference wants that column too. */
function changedOptions(before: Request, { wanted, contested }: Situation): string[] {
  const isContested = (field: unknown): boolean =>
    typeof field === 'string' && (!contested || contested.some((name) => looseName(name) === looseName(field)));
  return Object.keys({ ...before.options, ...wanted.options }).filter((name) => {
    const [old, now] = [before.options[name], wanted.options[name]];
    return differs([old].flat(), [now].flat()) && (isReadOption(name) || [old, now].some(isContested));
  });
}

/** What to do about the data and the options that the page has set. Undefined if nothing has changed. */
export function decide(situation: Situation): Decision | undefined {
  const { wanted, last, edited } = situation;
  const news = last?.source === wanted.source ? changedOptions(last, situation) : undefined;
  if (news?.length === 0) return undefined;
  const isQuiet = !!news?.every((name) => hasFunction(last!.options[name]) || !isReadOption(name) || name === 'period');
  if (!edited)
    return {
      action: news?.every((name) => SAME_READING.includes(name)) ? 'choose' : 'read',
      isQuiet,
      mayBeCopy: false,
    };

  const changed = changedOptions(edited, situation);
  const isNewData = edited.source !== wanted.source;
  const keepsStructure = !changed.some(isStructural);
  const action = [edited, wanted].some(({ options }) => choosesRows(options)) ? 'choose' : 'relabel';
  if (keepsStructure && (!isNewData || situation.isHandedBack()))
    return { action: changed.length ? action : 'keep', isQuiet, mayBeCopy: false };
  const hasOnlyNewFunctions = changed.every((name) =>
    [edited, wanted].every(({ options }) => hasFunction(options[name])),
  );
  return { action: 'read', isQuiet, mayBeCopy: isNewData && hasOnlyNewFunctions };
}
