export const EDIT_ACTIONS = ['move', 'rename', 'add', 'remove'] as const;

export type EditAction = (typeof EDIT_ACTIONS)[number];

export interface EditingHost {
  editable: boolean;
  editActions: string;
}

export const wordsOf = ({ editActions }: EditingHost): string[] => String(editActions ?? '').match(/[^\s,]+/g) ?? [];

/** Whether users may do that. */
export const allows = (host: EditingHost, action: EditAction): boolean =>
  host.editable && wordsOf(host).includes(action);
