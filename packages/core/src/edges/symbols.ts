import {
  symbolAsterisk,
  symbolCross,
  symbolDiamond,
  symbolDiamond2,
  symbolPlus,
  symbolSquare,
  symbolSquare2,
  symbolStar,
  symbolTimes,
  symbolTriangle,
  symbolTriangle2,
  symbolWye,
  type SymbolType,
} from 'd3-shape';
import { cornersOf, TAU } from '../geometry.js';
import { polygon, type PathSink } from '../scene/surface.js';

export type Shape = (sink: PathSink, x: number, y: number, radius: number) => void;

const FILLED = {
  cross: symbolCross,
  diamond: symbolDiamond,
  square: symbolSquare,
  star: symbolStar,
  triangle: symbolTriangle,
  wye: symbolWye,
};
const STROKED = {
  asterisk: symbolAsterisk,
  diamond2: symbolDiamond2,
  plus: symbolPlus,
  square2: symbolSquare2,
  times: symbolTimes,
  triangle2: symbolTriangle2,
};

/** A d3-shape symbol name, `rect`, or `none`. */
export type NodeShape =
  | 'none'
  | 'rect'
  | 'circle'
  | 'cross'
  | 'diamond'
  | 'square'
  | 'star'
  | 'triangle'
  | 'wye'
  | 'asterisk'
  | 'diamond2'
  | 'plus'
  | 'square2'
  | 'times'
  | 'triangle2';

export interface NodeSymbol {
  shape: Shape;
  /** It has no inside, so its colour goes to the stroke. */
  stroked: boolean;
}

const circle: Shape = (sink, x, y, radius) => {
  sink.moveTo(x + radius, y);
  sink.arc(x, y, radius, 0, TAU);
};

/** d3's symbols are drawn round the origin, with the area of the circle. */
function placed(symbol: SymbolType): Shape {
  return (sink, x, y, radius) => {
    const moved: Partial<Parameters<SymbolType['draw']>[0]> = {
      moveTo: (px, py) => sink.moveTo(x + px, y + py),
      lineTo: (px, py) => sink.lineTo(x + px, y + py),
      rect: (px, py, width, height) => polygon(sink, cornersOf({ x: px, y: py, width, height }), x, y),
      closePath: () => sink.closePath(),
    };
    symbol.draw(moved as Parameters<SymbolType['draw']>[0], Math.PI * radius * radius);
  };
}

const SYMBOLS = new Map<string, NodeSymbol>([
  ['circle', { shape: circle, stroked: false }],
  ...Object.entries(FILLED).map(([name, symbol]) => [name, { shape: placed(symbol), stroked: false }] as const),
  ...Object.entries(STROKED).map(([name, symbol]) => [name, { shape: placed(symbol), stroked: true }] as const),
]);

/** The InfoVis Toolkit's names for the same shapes. */
const ALIASES = new Map([
  ['rect', 'square'],
  ['rectangle', 'square'],
  ['ellipse', 'circle'],
]);

export const NODE_SHAPES = ['none', 'rect', ...SYMBOLS.keys()];

export function symbolNamed(name: unknown): NodeSymbol | undefined {
  return typeof name === 'string' ? SYMBOLS.get(ALIASES.get(name) ?? name) : undefined;
}
