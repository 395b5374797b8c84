import {
  MAX_BYTES,
  MAX_NODES,
  type ColorAggregate,
  type ColorType,
  type Datum,
  type EmptyCells,
  type Field,
  type FieldLabels,
  type HierarchyNode,
  type LabelDetail,
  type LinkDirection,
  type NegativeValues,
  type PaletteOption,
  type ParentValue,
  type PeriodUnit,
  type Shown,
  type Sort,
  type ValueFormat,
  type Where,
} from '@hierarchy-elements/core';
import type { TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { differs } from './differs.js';
import { HostElement } from './host-element.js';

/** A string is always text. Null or undefined is nothing. */
export type Rendered = string | number | Node | TemplateResult | null | undefined;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const contentOf = (value: object): unknown[] =>
  Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.entries(value).flat();

/** A list or an object that is written inline in a framework's template is new on every render. */
const listChanged = (next: unknown, old: unknown): boolean =>
  isObject(next) && isObject(old) ? differs(contentOf(next), contentOf(old)) : next !== old;

/** Text that is no JSON stays as it is, so that a warning can quote it. */
export function parseOrKeep(text: string | null): unknown {
  try {
    return JSON.parse(text!) ?? undefined;
  } catch {
    return text;
  }
}

/** The options that all elements have. It declares them and does nothing else. */
export class OptionsElement<Row extends Datum = Datum> extends HostElement {
  /** The field that holds a node's id. Default: `id`. */
  @property({ attribute: 'id-field' }) idField?: Field<Row>;

  /** The field that holds the id of a row's parent, or a list of them. It may name several, as `father,mother`. Default: `parent`, `parentId` or `parent_id`. */
  @property({ attribute: 'parent-field' }) parentField?: Field<Row>;

  /** The field that holds a row's path. Default: `path`. */
  @property({ attribute: 'path-field' }) pathField?: Field<Row>;

  /** The field that holds a row's level in an outline. A row hangs from the last one of a lower level. Default: as inferred. */
  @property({ attribute: 'depth-field' }) depthField?: Field<Row>;

  /** In a table, a row that has a name and no amount, or the sum of the rows under it, starts a group. */
  @property({ attribute: 'heading-rows', type: Boolean }) headingRows: boolean = false;

  /** The field that holds the start of a link. Default: `source` or `from`. */
  @property({ attribute: 'source-field' }) sourceField?: Field;

  /** The field that holds the end of a link. Default: `target` or `to`. */
  @property({ attribute: 'target-field' }) targetField?: Field;

  /** For links: `down` if the source is the parent, `up` if the target is. `auto` takes `up` where only that gives a tree. A radial graph draws links as they are. */
  @property({ attribute: 'link-direction', useDefault: true }) linkDirection: LinkDirection = 'auto';

  /** The field that holds a node's children. It may name several, as `folders,files`. Default: `children`. */
  @property({ attribute: 'children-field' }) childrenField?: Field<Row>;

  /** The field that holds a node's label. It may name several, as `first,last`. Default: `name`, `label` or `title`, else as inferred, else the id. */
  @property({ attribute: 'label-field' }) labelField?: Field<Row>;

  /** The field that holds a node's value. With `none`, every leaf or row counts 1. Default: `value` or `size`, else as inferred. */
  @property({ attribute: 'value-field' }) valueField?: Field<Row>;

  /** The field that gives a node's colour: CSS colours are used as they are, numbers get a scale, anything else is categories. */
  @property({ attribute: 'color-field' }) colorField?: Field<Row>;

  /** The field that gives a node extra part names, for CSS. */
  @property({ attribute: 'class-field' }) classField?: Field<Row>;

  /** The columns to group a table by, outermost first, with commas between. */
  @property({ attribute: 'group-by', hasChanged: listChanged }) groupBy?: string | readonly Field<Row>[];

  /** What an empty cell of a group means: it repeats the one `above`, or is the group "(blank)". */
  @property({ attribute: 'empty-cells', useDefault: true }) emptyCells: EmptyCells = 'auto';

  /** Only set options and the default names are used, and no row is left out as a total. */
  @property({ attribute: 'without-inference', type: Boolean }) withoutInference: boolean = false;

  /** The line of a table's header, from 1; 0 for none. Default: as detected. */
  @property({ attribute: 'header-row', type: Number }) headerRow?: number;

  /** A workbook's sheet, by name or by number from 1. Default: the first that has a table. */
  @property() sheet?: string | number;

  /** What separates the steps of a path. Default: `/`, `\`, `|`, `;` or an arrow such as `>`, whichever the data uses. */
  @property({ attribute: 'path-separator' }) pathSeparator?: string;

  /** What a value on a parent means: its `total`, a share to `add`, or nothing. With `auto`, it is a total when most parents are at least the sum of their children. */
  @property({ attribute: 'parent-value', useDefault: true }) parentValue: ParentValue = 'auto';

  /** How a negative value is sized: by its `magnitude`, or as `zero`. With `auto`, by magnitude if no leaf is above 0, and otherwise with no area. */
  @property({ attribute: 'negative-values', useDefault: true }) negativeValues: NegativeValues = 'auto';

  /** The encoding of a file. Default: UTF-8, UTF-16 or Windows-1252, as detected. */
  @property() encoding?: string;

  /** What separates the cells of a table: one character, or `tab`. Default: as detected. */
  @property() delimiter?: string;

  /** The decimal mark of numbers in text. Default: as detected, column by column. */
  @property() decimal?: '.' | ',';

  /** Only the rows that have these cells are read, as in `{"env": "prod", "year": [2023, 2024]}`. Exports keep every row. */
  @property({ converter: parseOrKeep, hasChanged: listChanged }) where?: Where | string;
  /** Only the rows that pass are read. Exports keep every row. */
  @property({ attribute: false }) rowFilter?: (row: Row) => unknown;
  /** The field that says which period a row is for. Only the rows of `period` are read. */
  @property({ attribute: 'period-field' }) periodField?: Field<Row>;
  /** The span of time into which the dates of `period-field` are gathered. Default: each date is a period. */
  @property({ attribute: 'period-unit' }) periodUnit?: PeriodUnit;
  /** For a table with a column for each period: their names, with commas between. The column of `period` is the value. */
  @property({ attribute: 'period-columns', hasChanged: listChanged }) periodColumns?: string | readonly string[];
  /** Other data to compare with, of any shape that `data` takes. It is read with the same options, and nodes are paired by id. */
  @property({ attribute: false }) baseline?: unknown;
  /** The URL of other data to compare with. */
  @property({ attribute: 'baseline-src' }) baselineSrc?: string;
  /** The field that holds the amounts to compare with, such as a plan. */
  @property({ attribute: 'baseline-field' }) baselineField?: Field<Row>;
  /** The period to compare with, or `previous`. */
  @property({ attribute: 'baseline-period' }) baselinePeriod?: string | number;
  /** Data with more nodes is refused. Default: 5,000,000. */
  @property({ attribute: 'max-nodes', type: Number, useDefault: true }) maxNodes: number = MAX_NODES;

  /** Larger files are refused. Default: 512 MB. */
  @property({ attribute: 'max-bytes', type: Number, useDefault: true }) maxBytes: number = MAX_BYTES;

  /** Levels shown below `current`. Default: as many as fit; 2 in a `<space-tree>` that is opened by hand. */
  @property({ type: Number }) levels?: number;

  /** The order of siblings. Default: `value` in the charts of areas; `input` in the tree and the radial graph, which may reorder a graph's nodes so that fewer links cross. */
  @property() sort?: Sort<Row>;

  /** Finds the nodes whose label contains this, ignoring case and accents. */
  @property({ useDefault: true }) query: string = '';

  /** What `query` does: `highlight` the matches, or `filter` out all else. */
  @property({ attribute: 'query-mode', useDefault: true }) queryMode: 'highlight' | 'filter' = 'highlight';

  /** The fields that `query` searches, with commas between. Default: the label. */
  @property({ attribute: 'query-fields' }) queryFields?: string;

  /** Shows only the leaves that pass, with their ancestors. Where there are edges, any node can pass. The model stays whole. */
  @property({ attribute: false }) filter?: (node: HierarchyNode<Row>) => boolean;

  /** The legend entries that are switched off. As an attribute, a JSON list. */
  @property({ attribute: 'hidden-categories', type: Array, useDefault: true, hasChanged: listChanged })
  hiddenCategories: readonly string[] = [];

  /** What users can select: `none`, a `single` node, or `multiple`. */
  @property({ useDefault: true }) selection: 'none' | 'single' | 'multiple' = 'none';

  /** A group's figure in a colour field of numbers: the mean `weighted` by value, or the `mean`, `sum`, `min` or `max` of its rows. */
  @property({ attribute: 'color-aggregate', useDefault: true }) colorAggregate: ColorAggregate = 'weighted';

  /** How the colour field is read. `auto` takes small whole numbers in a field such as `group` for categories. */
  @property({ attribute: 'color-type', useDefault: true }) colorType: ColorType = 'auto';

  /** As `value-format`, for the colour field in the legend and the tooltip. */
  @property({ attribute: 'color-format', hasChanged: listChanged }) colorFormat?: ValueFormat;

  /** A d3-scale-chromatic name, a list of CSS colours, or `{name: colour}` for categories and branches. As an attribute, the last is JSON. */
  @property({ hasChanged: listChanged }) palette?: PaletteOption;

  /** The numbers at the ends of the colour scale: `"min max"` or `"min mid max"`, such as `"-5% 0 5%"`. Default: the extent of the data, centred on 0 if it has both signs. */
  @property({ attribute: 'color-domain', hasChanged: listChanged }) colorDomain?: string | readonly number[];

  /** A currency code such as `EUR`, a d3-format specifier, `bytes`, `kibibytes`, `milliseconds`, the options of `Intl.NumberFormat` (as an attribute, JSON), or a function. Default: the number format of the page's language. */
  @property({ attribute: 'value-format', hasChanged: listChanged }) valueFormat?: ValueFormat;

  /** What the legend, tooltips and the caption call columns, as in `{"cost_usd": "Cost"}`. As an attribute, JSON. */
  @property({ attribute: 'field-labels', type: Object, hasChanged: listChanged }) fieldLabels?: FieldLabels;

  /** What is written with a name: words from `value`, `share`, `overall`, `count`, `color`, `baseline`, `difference` and `change`, or `none`; or a function `(node, shown)` that gives text. Default: `value`; with a baseline `value change`; `none` where there are edges. */
  @property({ attribute: 'label-detail' }) labelDetail?: LabelDetail<Row>;

  /** The length of one transition in ms. There are none under reduced motion. */
  @property({ type: Number, useDefault: true }) duration: number = 500;

  /** `cooperative` leaves the wheel and one finger to the page; `greedy` takes them; with `none`, only keys and buttons zoom. */
  @property({ useDefault: true }) gestures: 'cooperative' | 'greedy' | 'none' = 'cooperative';

  /** A URL with `{id}` or `{label}`, fetched when a node's children are wanted. `{cursor}` is empty at first, and then the `next` of the last page. */
  @property({ attribute: 'node-src' }) nodeSrc?: string;

  /** The field that says a childless node can load more. Default: `hasChildren`; where no datum has it, each is requested once. */
  @property({ attribute: 'has-children-field' }) hasChildrenField?: Field<Row>;

  /** The field with the number of a node's children, for toggles and "N more" before they are loaded. */
  @property({ attribute: 'child-count-field' }) childCountField?: Field<Row>;

  /** The ms after which a request for children or for matches counts as failed. 0 is never. */
  @property({ attribute: 'request-timeout', type: Number, useDefault: true }) requestTimeout: number = 60_000;

  /** Elements with the same name share `current`, hover, `query`, `selected` and `hidden-categories`. */
  @property({ attribute: 'sync-group' }) syncGroup?: string;

  /** Draws no labels. */
  @property({ attribute: 'without-labels', type: Boolean }) withoutLabels: boolean = false;

  /** Shows no tooltip. */
  @property({ attribute: 'without-tooltip', type: Boolean }) withoutTooltip: boolean = false;

  /** An `interactive` tooltip stays by its node while the pointer or the focus is in it, so that its links can be used. */
  @property({ attribute: 'tooltip-mode', useDefault: true }) tooltipMode: 'follow' | 'interactive' = 'follow';

  /** Shows no notice of warnings. They are still in `problems`. */
  @property({ attribute: 'without-warnings', type: Boolean }) withoutWarnings: boolean = false;

  /** Shows no legend. */
  @property({ attribute: 'without-legend', type: Boolean }) withoutLegend: boolean = false;

  /** Shows no timeline. */
  @property({ attribute: 'without-timeline', type: Boolean }) withoutTimeline: boolean = false;
  /** Shows no breadcrumb. */
  @property({ attribute: 'without-breadcrumb', type: Boolean }) withoutBreadcrumb: boolean = false;

  /** Shows no caption where the reading of the data was guessed. */
  @property({ attribute: 'without-reading', type: Boolean }) withoutReading: boolean = false;

  /** Shows that caption, and so its chooser, also where nothing was guessed. */
  @property({ attribute: 'with-reading', type: Boolean }) withReading: boolean = false;

  /** Shows a search box, and buttons to zoom, fit and export. */
  @property({ attribute: 'with-controls', type: Boolean }) withControls: boolean = false;

  /** What `with-controls` shows: words from `search`, `zoom`, `branches`, `history` and `export`. Default: all. */
  @property() controls?: string;

  /** Gives a node's label: text, a DOM node, a Lit template, or null for none. */
  @property({ attribute: false }) renderLabel?: (node: HierarchyNode<Row>, shown: Shown) => Rendered;

  /** Gives a node's tooltip: text, a DOM node, a Lit template, or null for none. */
  @property({ attribute: false }) renderTooltip?: (node: HierarchyNode<Row>, shown: Shown) => Rendered;
}
