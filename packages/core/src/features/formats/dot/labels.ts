import type { LiteralASTNode } from '@ts-graphviz/ast';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

const withoutEntities = (text: string): string =>
  text.replace(/&(#x?)?(\w+);/g, (all, mark: string | undefined, name: string) => {
    const code = mark && parseInt(name, mark === '#' ? 10 : 16);
    return code && code < 0x110000 ? String.fromCodePoint(code) : Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : all;
  });

/** A label as one line of plain text. `names` has what `\N` and the like stand for. A record's fields get dots between them. */
export function textOfLabel(
  { value, quoted }: LiteralASTNode,
  names: Record<string, string>,
  isRecord = false,
): string {
  const fields = (text: string): string =>
    text
      .replace(/(?<!\\)(?:<[^<>]*>|[{}])/g, '')
      .split(/(?<!\\)\|/)
      .filter((field) => field.trim())
      .join(' · ');
  const text =
    quoted === 'html'
      ? value.replace(/<\/?(?:[biuos]|font|su[bp])\b[^<>]*>/gi, '').replace(/<[^<>]*>/g, ' ')
      : (isRecord ? fields(value) : value).replace(
          /\\(.)/g,
          (_, sign: string) => names[sign] ?? ('nlr'.includes(sign) ? ' ' : sign),
        );
  return withoutEntities(text).replace(/\s+/g, ' ').trim();
}
