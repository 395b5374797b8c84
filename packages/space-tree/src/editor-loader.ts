import type { Host } from '@hierarchy-elements/base';
import { notAChoice, toProblem, warning } from '@hierarchy-elements/core';
import { EDIT_ACTIONS, wordsOf, type EditingHost } from './edit-actions.js';
import type { Editor, EditorDependencies } from './editor/editor.js';

/** Fetches the editor when a page first lets its users edit. */
export class EditorLoader {
  editor?: Editor;
  readonly #host: Host & EditingHost;
  readonly #deps: EditorDependencies;
  #loading?: Promise<void>;

  constructor(host: Host & EditingHost, deps: EditorDependencies) {
    this.#host = host;
    this.#deps = deps;
    host.onOptionChange.add((name) => {
      if (name === 'editable' && host.editable) void this.load();
      if (name === 'editActions') this.#checkActions();
    });
  }

  load(): Promise<void> {
    this.#loading ??= this.#deps.frames.waitFor(this.#fetch());
    return this.#loading;
  }

  async #fetch(): Promise<void> {
    const { feedback } = this.#deps;
    try {
      const { Editor } = await import('./editor/editor.js');
      this.editor = new Editor(this.#host, this.#deps);
      feedback.report('editor');
    } catch (error) {
      this.#loading = undefined;
      feedback.report('editor', {
        ...toProblem(error, 'network', 'The editor could not be loaded'),
        severity: 'warning',
      });
    }
    this.#host.requestUpdate();
  }

  #checkActions(): void {
    const unknown = wordsOf(this.#host).find((word) => !EDIT_ACTIONS.some((action) => action === word));
    const problem = unknown && warning('invalid-option', notAChoice('edit-actions', unknown, EDIT_ACTIONS));
    this.#deps.feedback.report('edit-actions', problem || undefined);
  }
}
