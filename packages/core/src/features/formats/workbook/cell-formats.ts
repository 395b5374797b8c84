import { isoDate } from '../../../data/numbers.js';
import type { Task } from '../../../task.js';
import { walkXml } from './xml.js';

// A cell holds a date as a number of days. Only its number format distinguishes it from any other number (ECMA-376, 18.8.30).

/** A duration is counted in the first unit that it shows. */
type Meaning = 'number' | 'percent' | 'date' | 'time' | 'hours' | 'minutes' | 'seconds';

export interface CellFormat {
  meaning: Meaning;
  indent: number;
}

const DAY = 86_400_000;
const UNITS = { hours: 3_600_000, minutes: 60_000, seconds: 1000 };

/** The formats that a file need not spell out, by their ids. Those from 27 on are East Asian and Thai. */
const BUILT_IN: [Meaning, from: number, to: number][] = [
  ['percent', 9, 10],
  ['time', 18, 21],
  ['date', 14, 22],
  ['time', 32, 33],
  ['date', 27, 36],
  ['hours', 46, 46],
  ['time', 45, 47],
  ['date', 50, 58],
  ['date', 71, 81],
];

function meaningOf(code: string): Meaning {
  const bare = code.replace(/"[^"]*"|[\\_*]./g, '');
  const [, elapsed] = /\[(h|m|s)+\]/i.exec(bare) ?? [];
  if (elapsed) return ({ h: 'hours', m: 'minutes', s: 'seconds' } as const)[elapsed.toLowerCase() as 'h' | 'm' | 's'];
  const [letters] = bare.replace(/\[[^\]]*\]|General/gi, '').split(';');
  // Digits beside letters make those a unit, as in "0.0 m", except for the fractions of a second.
  if (/[0#?]/.test(letters.replace(/s[.,]0+/i, 's'))) return letters.includes('%') ? 'percent' : 'number';
  if (/[yd]/i.test(letters)) return 'date';
  return /[hs]/i.test(letters) ? 'time' : /m/i.test(letters) ? 'date' : 'number';
}

/** The formats of styles.xml, in the order in which cells refer to them. */
export function* readFormats(file: Iterable<Uint8Array>): Task<CellFormat[]> {
  const own = new Map<number, Meaning>();
  const formats: CellFormat[] = [];
  // Other lists have the same tags, for named styles and conditional formats.
  let list = '';
  yield* walkXml(file, {
    open(name, attribute) {
      const id = Number(attribute('numFmtId'));
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (list === 'numFmts' && name === 'numFmt') own.set(id, meaningOf(attribute('formatCode') ?? ''));
      else if (list === 'cellXfs' && name === 'xf') {
        const [builtIn = 'number'] = BUILT_IN.find(([, from, to]) => id >= from && id <= to) ?? [];
        formats.push({ meaning: own.get(id) ?? builtIn, indent: 0 });
      } else if (list === 'cellXfs' && name === 'alignment' && attribute('horizontal') !== 'right')
        formats.at(-1)!.indent = Number(attribute('indent')) || 0;
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return formats;
}

/** A number as its format means it: a date or a time as ISO text, and a duration in its unit. */
export function asMeant(days: number, meaning: Meaning, countsFrom1904: boolean): number | string {
  if (meaning === 'number' || meaning === 'percent') return days;
  const ms = Math.round(days * DAY);
  if (meaning !== 'date' && meaning !== 'time') return ms / UNITS[meaning];
  if (meaning === 'time' && ms >= 0 && ms < DAY)
    return new Date(ms)
      .toJSON()
      .slice(11)
      .replace(/(?::00)?\.000Z$|Z$/, '');
  // Spreadsheets count a 29 February 1900, which there was not.
  const start = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  return isoDate(new Date(start + ms)) || days;
}
