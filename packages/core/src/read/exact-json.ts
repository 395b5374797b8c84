/** A whole number that may have more digits than a double holds. It may also be found inside a string. */
const LONG_NUMBER = /[:,[]\s*-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

const wouldBeRounded = (token: string): boolean => /^-?[1-9]\d{15,}$/.test(token) && String(Number(token)) !== token;

/** `JSON.parse`, except that a whole number which would be rounded, such as an id of 19 digits, becomes text. */
export const parseExactly = (text: string): unknown =>
  JSON.parse(
    LONG_NUMBER.test(text)
      ? text.replace(STRING_OR_NUMBER, (token) => (wouldBeRounded(token) ? `"${token}"` : token))
      : text,
  );
