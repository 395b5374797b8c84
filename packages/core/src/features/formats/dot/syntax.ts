import type { GraphASTNode, parse as parseAst } from '@ts-graphviz/ast';
import { DataError, quote } from '../../../data/problems.js';

/** The library's parser, which is fetched when it is first needed. */
export type Parse = typeof parseAst;

/** The parser's own limit on HTML and subgraphs. Deeper nesting would overflow the stack. */
const MOST_NESTED = 100;

const STRING = String.raw`"(?:[^"\\]|\\[^])*"`;
const TOKEN = new RegExp(String.raw`${STRING}|//.*|^[ \t]*#.*|/\*[^]*?(?:\*/|$(?![^]))|<`, 'gm');
const lineBreaksIn = (text: string): string => text.replace(/[^\n]/g, '');

/** Where the HTML string ends that starts at an index. */
function endOfHtml(text: string, start: number): number {
  const brackets = /[<>]/g;
  brackets.lastIndex = start;
  for (let depth = 0, found = brackets.exec(text); found; found = brackets.exec(text)) {
    depth += found[0] === '<' ? 1 : -1;
    if (!depth) return brackets.lastIndex;
  }
  return text.length;
}

/** Splits a text into code and strings by turns, without its comments. */
function piecesOf(text: string): string[] {
  const pieces = [''];
  let from = 0;
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(text); found; found = TOKEN.exec(text)) {
    if (found[0] === '<') TOKEN.lastIndex = endOfHtml(text, found.index);
    const token = text.slice(found.index, TOKEN.lastIndex);
    const isString = /^["<]/.test(token);
    pieces[pieces.length - 1] += text.slice(from, found.index) + (isString ? '' : ` ${lineBreaksIn(token)}`);
    if (isString) pieces.push(token, '');
    from = TOKEN.lastIndex;
  }
  pieces[pieces.length - 1] += text.slice(from);
  return pieces;
}

/** Rewrites what Graphviz allows and the parser refuses or misreads. Lines keep their numbers. */
function plainDot(text: string): string {
  const pieces = piecesOf(text);
  for (let index = 0; index < pieces.length; index += 2) {
    const [before, code, after] = [pieces[index - 1], pieces[index], pieces[index + 1]];
    if (code.trim() === '+' && before?.endsWith('"') && after?.startsWith('"')) {
      pieces.splice(index - 1, 3, before.slice(0, -1), lineBreaksIn(code).replaceAll('\n', '\\\n'), after.slice(1));
      continue;
    }
    pieces[index] = code
      .replace(/\](\s*)\[/g, ' $1')
      .replace(
        /(-[->]\s*)subgraph\b[^{]*(?=\{)/gi,
        (all, arrow: string) => arrow + lineBreaksIn(all.slice(arrow.length)),
      )
      .replace(/;(\s*)(?=;)/g, '$1');
  }
  return pieces.join('').replace(/\}\s*;\s*$/, '}');
}

interface Place {
  line: number;
  column: number;
}

export const tooLarge = (): DataError =>
  new DataError(
    'too-large',
    'The DOT file has more in it than may fit in memory. Raise maxNodes to read it all the same.',
  );

function errorOf(error: unknown, text: string): DataError {
  const { message, cause } = error as Error & { cause?: { location?: { start: Place }; found?: string | null } };
  if (/AST node count/.test(message)) return tooLarge();
  const line = cause?.location?.start.line ?? Number(/line (\d+)/.exec(message)?.[1]);
  const source = text.split('\n')[line - 1]?.trim();
  const where = line ? ` on line ${line}${source ? `, ${quote(source)}` : ''}` : '';
  const limit = /(?:nesting|chain) depth.*? of (\d+)/i.exec(message)?.[1];
  const refusal = (code: string, reason: string): DataError =>
    new DataError(code, `The DOT file cannot be read${where}. ${reason}`, line || undefined);
  if (limit) return refusal('too-large', `It is nested or chained more than ${limit} deep.`);
  if (!message.startsWith('Expected')) return refusal('dot-syntax', message);
  const end = 'It ends too soon: a brace, a bracket or a quote is not closed.';
  return refusal('dot-syntax', cause?.found ? `${quote(cause.found)} was not expected there.` : end);
}

/** The syntax tree of a graph, which may have so many parts. */
export function parseDot(text: string, mostParts: number, parse: Parse): GraphASTNode {
  const limits = {
    maxInputSize: 0,
    maxASTNodes: mostParts,
    maxNestingDepth: MOST_NESTED,
    maxHtmlNestingDepth: MOST_NESTED,
  };
  try {
    return parse(plainDot(text), limits).children.find((part) => part.type === 'Graph')!;
  } catch (error) {
    throw errorOf(error, text);
  }
}
