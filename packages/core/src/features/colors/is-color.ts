import { isPlainColor } from '../../color/tone.js';

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|var)\(.*\)$/i;

/** The system colours that are no everyday words, which "Mark" and "Field" in a column of data would be. */
const SYSTEM_COLOR =
  /^(?:accentcolor|buttonborder|buttonface|selecteditem|(?:accentcolor|active|button|canvas|field|gray|highlight|link|mark|selecteditem|visited)text)$/i;

export function isColor(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return isPlainColor(value) || COLOR_FUNCTION.test(value.trim()) || SYSTEM_COLOR.test(value.trim());
}
