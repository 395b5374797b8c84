import { notAChoice, warning, type Problem } from '@hierarchy-elements/core';

const EDIT_ACTIONS = ['move', 'rename', 'add', 'remove'] as const;

export type EditAction = (typeof EDIT_ACTIONS)[number];

export interface EditingHost {
  editable: boolean;
  editActions: string;
}

const wordsOf = ({ editActions }: EditingHost): string[] => String(editActions ?? '').match(/[^\s,]+/g) ?? [];

/** Whether users may do that. */
export const allows = (host: EditingHost, action: EditAction): boolean =>
  host.editable && wordsOf(host).includes(action);

/** A warning if `edit-actions` has a word that is no action. */
export function unknownAction(host: EditingHost): Problem | undefined {
  const unknown = wordsOf(host).find((word) => !EDIT_ACTIONS.some((action) => action === word));
  return unknown ? warning('invalid-option', notAChoice('edit-actions', unknown, EDIT_ACTIONS)) : undefined;
}
