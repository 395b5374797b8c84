// The strings whose defaults come with the code that uses them, so that no other page loads them.
import type { ColorWords, ComparisonWords, ReadingWords, RowWords } from '@hierarchy-elements/core';

export interface EditWords {
  moved: string;
  cut: string;
  cannotMove: string;
  undone: string;
  redone: string;
  undo: string;
  redo: string;
  editNode: string;
  rename: string;
  addChild: string;
  addSibling: string;
  remove: string;
  removeBranch: string;
  removeKeepingChildren: string;
  name: string;
  newNode: string;
  nameTaken: string;
  renamed: string;
  added: string;
  removed: string;
  removedBranch: string;
  notChanged: string;
  /** For several selected nodes. */
  selectedNodes: string;
  removeSelected: string;
}

export interface ControlWords {
  search: string;
  matches: string;
  noMatches: string;
  matchPosition: string;
  searching: string;
  searchFailed: string;
  nextMatch: string;
  previousMatch: string;
  zoomIn: string;
  zoomOut: string;
  fit: string;
  expandAll: string;
  collapseAll: string;
  exportMenu: string;
  exportScope: string;
  scopeView: string;
  scopeAll: string;
  exportSvg: string;
  exportPng: string;
  copyPicture: string;
  copied: string;
  print: string;
  printAll: string;
}

export interface PageWords {
  sheetNumber: string;
  /** Where a branch goes on, and where it comes from. */
  seeSheet: string;
  fromSheet: string;
  onThisSheet: string;
  /** For links whose other end is on another sheet. */
  dottedLineTo: string;
  alsoUnder: string;
  /** Under a chart of areas. */
  branchOnSheet: string;
  contents: string;
  tooSmallToName: string;
  withoutArea: string;
  notLoadedBelow: string;
}

export interface LoadingWords {
  /** For the children of a node that are not loaded: where their number is known, and where it is not. */
  notLoaded: string;
  someNotLoaded: string;
  /** What loads those where their number is not known, and what loads them where no mark does. */
  moreToLoad: string;
  loadMore: string;
  /** Under an exported picture. */
  partlyLoaded: string;
}

export interface ChangeWords {
  /** In a tooltip: a node's difference and change, its status, and what its branch has lost or holds. */
  change: string;
  statusAdded: string;
  statusRemoved: string;
  statusMoved: string;
  /** For a node that had another name or version in the baseline. */
  formerly: string;
  gone: string;
  changesBelow: string;
  /** In the key of a comparison. */
  changesInside: string;
  changeCount: string;
  nextChange: string;
  previousChange: string;
}

export interface FilterWords {
  showAll: string;
  /** Under an exported or printed picture: how much the filters have left, and which are in force. */
  filtered: string;
  filteredNodes: string;
  filteredLinks: string;
  onlyMatches: string;
  withoutCategories: string;
}

export interface ChooserWords {
  doubtful: string;
  chooseColumns: string;
  chooser: string;
  readings: string;
  levels: string;
  level: string;
  addLevel: string;
  noLevel: string;
  parentField: string;
  pathField: string;
  sourceField: string;
  targetField: string;
  noColumn: string;
  size: string;
  names: string;
  sheet: string;
  emptyCells: string;
  emptyAbove: string;
  emptyBlank: string;
  childrenField: string;
  idField: string;
  depthField: string;
  pathSeparator: string;
  addName: string;
  moreSettings: string;
  automatic: string;
  headerRow: string;
  delimiter: string;
  tab: string;
  decimal: string;
  encoding: string;
  parentValue: string;
  parentTotal: string;
  parentAdd: string;
  parentIgnore: string;
  headingRows: string;
  linksLeadUp: string;
  magnitudes: string;
  keepTotals: string;
  periodColumns: string;
  periodUnit: string;
  compareWith: string;
  onlyRowsWith: string;
  previousPeriod: string;
  resetReading: string;
}

export interface EdgeWords {
  edge: string;
  edgePosition: string;
}

export interface TreeWords {
  parents: string;
  partners: string;
  sharedChildren: string;
  hiddenLevels: string;
}

export interface GraphWords {
  links: string;
  inAndOut: string;
  /** What the links of a node carry. */
  carried: string;
  /** For a screen reader: what `highlight` brings forward, and a node that a filter has left only as a way. */
  linksFrom: string;
  linksTo: string;
  upstream: string;
  downstream: string;
  reachedThrough: string;
  onlyOnRoute: string;
  /** For links without direction. */
  linkedWith: string;
  /** After the first of several shortest routes. */
  routes: string;
  noChain: string;
  noRoute: string;
  inCycle: string;
  linksToItself: string;
  cycleCount: string;
  noCycles: string;
  collapsed: string;
  expanded: string;
  linkKinds: string;
  withoutKinds: string;
}

export interface LegendWords {
  legend: string;
  fewer: string;
  colorMean: string;
  /** `colorMean`, with the field that it is weighted by. */
  weightedMean: string;
}

export interface TimelineWords {
  play: string;
  pause: string;
}

export type FeatureWords = ReadingWords &
  RowWords &
  ColorWords &
  ComparisonWords &
  LegendWords &
  TimelineWords &
  EditWords &
  ControlWords &
  PageWords &
  LoadingWords &
  ChangeWords &
  FilterWords &
  ChooserWords &
  EdgeWords &
  TreeWords &
  GraphWords;
