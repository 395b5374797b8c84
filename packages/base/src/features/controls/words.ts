import type { ControlWords } from '../../index.js';

/** The strings of the controls. */
export const CONTROL_WORDS: ControlWords = {
  search: 'Search',
  matches: '{count} found',
  noMatches: 'No matches',
  matchPosition: '{position} of {count}',
  searching: 'Searching…',
  searchFailed: 'Search failed',
  nextMatch: 'Next match',
  previousMatch: 'Previous match',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit to view',
  expandAll: 'Expand all',
  collapseAll: 'Collapse all',
  exportMenu: 'Save or print',
  exportScope: 'What to include',
  scopeView: 'This view',
  scopeAll: 'All that is open',
  exportSvg: 'Save as SVG',
  exportPng: 'Save as PNG',
  copyPicture: 'Copy as a picture',
  copied: 'Copied',
  print: 'Print…',
  printAll: 'Print everything…',
};
