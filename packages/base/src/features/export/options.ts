import type { FigureTexts } from '@hierarchy-elements/core/features/export/figure';
import type { PaperOptions } from '@hierarchy-elements/core/features/pages/paper';
import type { ExportScope } from '../../index.js';

export interface ExportOptions extends FigureTexts {
  /** Default: `view`. */
  scope?: ExportScope;
  /** In px, of the whole picture. The chart is laid out anew for them. */
  width?: number;
  height?: number;
  /** Leaves out toggles, the selection and the marks of a search. */
  plain?: boolean;
}

export interface PageOptions extends FigureTexts, PaperOptions {
  /** `view` gives one sheet with what is on screen. Default: `all`. */
  scope?: ExportScope;
}
