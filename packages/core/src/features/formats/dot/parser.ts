// This module is fetched when the first file of DOT arrives. It has nothing else in it, so that it splits no other chunk.
export { parse } from '@ts-graphviz/ast';
