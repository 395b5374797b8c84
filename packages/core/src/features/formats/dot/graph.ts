import type {
  AttributeASTNode,
  ClusterStatementASTNode,
  CommentASTNode,
  EdgeASTNode,
  GraphASTNode,
  LiteralASTNode,
  SubgraphASTNode,
} from '@ts-graphviz/ast';
import { cached } from '../../../cached.js';
import { MAX_NODES, type Datum, type ReadOptions } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import { checkNodes } from '../../../read/limits.js';
import { textOfLabel } from './labels.js';
import { parseDot, tooLarge, type Parse } from './syntax.js';

type Attributes = Record<string, LiteralASTNode>;

/** What a graph or a subgraph hands down to the statements in it. */
interface Scope {
  node: Attributes;
  edge: Attributes;
  /** The innermost subgraph with a name, unless a cluster round it goes first. */
  group?: { name: string; isCluster: boolean; depth: number };
}

/** The syntax tree takes about a kilobyte for each of its parts. */
const mostPartsIn = ({ maxNodes = 0 }: ReadOptions): number => 1_000_000 * Math.max(1, maxNodes / MAX_NODES);

/** Graphviz draws by these. As fields they would be taken for a node's colour or amount, so they are kept apart. */
const DRAWING =
  /^(?:_\w+_|\w*(?:color|width|size|font\w*)|height|shape|style|margin|pos|\w*lp|rects|sides|skew|distortion|orientation|peripheries|len|minlen|weight|z|id|name|source|target)$/i;

const attributesIn = (parts: (AttributeASTNode | CommentASTNode | ClusterStatementASTNode)[]): Attributes =>
  Object.fromEntries(parts.flatMap((part) => (part.type === 'Attribute' ? [[part.key.value, part.value]] : [])));

function fieldsOf(attributes: Attributes): Datum {
  const entries = Object.entries(attributes).flatMap(([name, { value }]) => (name === 'label' ? [] : [[name, value]]));
  const drawing = entries.filter(([name]) => DRAWING.test(name));
  const others = entries.filter(([name]) => !DRAWING.test(name));
  return { ...Object.fromEntries(others), ...(drawing.length > 0 && { graphviz: Object.fromEntries(drawing) }) };
}

/** Gathers the nodes and links of a graph from its statements, as Graphviz does. */
class GraphReader {
  readonly nodes = new Map<string, Pick<Scope, 'group'> & { attributes: Attributes }>();
  /** In a strict graph, by their ends. */
  readonly edges = new Map<unknown, { source: string; target: string; attributes: Attributes }>();
  readonly #graph: GraphASTNode;
  readonly #options: ReadOptions;
  /** How many links were stated. One statement may join every node to every other. */
  #stated = 0;

  constructor(graph: GraphASTNode, options: ReadOptions) {
    this.#graph = graph;
    this.#options = options;
    this.#read(graph.children, { node: {}, edge: {} });
  }

  #read(statements: ClusterStatementASTNode[], outer: Scope): void {
    const scope = { ...outer };
    for (const statement of statements) {
      if (statement.type === 'Node') this.#addNode(statement.id.value, scope, attributesIn(statement.children));
      else if (statement.type === 'Edge') this.#addEdges(statement, scope);
      else if (statement.type === 'Subgraph')
        this.#read(statement.children, { ...scope, group: groupOf(statement, scope) });
      else if (statement.type === 'AttributeList' && statement.kind !== 'Graph') {
        const kind = statement.kind === 'Node' ? 'node' : 'edge';
        scope[kind] = { ...scope[kind], ...attributesIn(statement.children) };
      }
    }
  }

  #addNode(id: string, { node: defaults, group }: Scope, attributes?: Attributes): string {
    const node = cached(this.nodes, id, () => ({ attributes: { ...defaults }, group }));
    node.attributes = { ...node.attributes, ...attributes };
    if (group && (!node.group || (group.isCluster && (!node.group.isCluster || group.depth > node.group.depth))))
      node.group = group;
    checkNodes(this.nodes.size, this.#options);
    return id;
  }

  #addEdges({ targets, children }: EdgeASTNode, scope: Scope): void {
    const { strict, directed } = this.#graph;
    const attributes = { ...scope.edge, ...attributesIn(children) };
    const ends = targets.map((target) => [
      ...new Set(
        (target.type === 'NodeRef' ? [target] : target.children).map(({ id }) => this.#addNode(id.value, scope)),
      ),
    ]);
    for (let step = 1; step < ends.length; step++) {
      this.#stated += ends[step - 1].length * ends[step].length;
      if (this.#stated > mostPartsIn(this.#options)) throw tooLarge();
      for (const source of ends[step - 1])
        for (const target of ends[step]) {
          const key = strict ? JSON.stringify(directed ? [source, target] : [source, target].sort()) : this.edges.size;
          const known = this.edges.get(key);
          this.edges.set(
            key,
            known ? { ...known, attributes: { ...known.attributes, ...attributes } } : { source, target, attributes },
          );
        }
    }
  }
}

/** A subgraph goes by its label, or else by its name. */
function groupOf({ id, children }: SubgraphASTNode, { group: outer }: Scope): Scope['group'] {
  const own = children.flatMap((part) =>
    part.type === 'AttributeList' && part.kind === 'Graph' ? part.children : [part],
  );
  const { label, cluster } = attributesIn(own);
  const name = (label && textOfLabel(label, { G: id?.value ?? '' })) || id?.value;
  const isCluster = /^cluster/i.test(id?.value ?? '') || cluster?.value === 'true';
  return name && (isCluster || !outer?.isCluster) ? { name, isCluster, depth: (outer?.depth ?? 0) + 1 } : outer;
}

/** A graph in DOT as nodes and links. Links go the way that their arrows point, and invisible ones are only for Graphviz's layout. */
export function recordsOfDot(text: string, options: ReadOptions, parse: Parse): Records {
  const graph = parseDot(text, mostPartsIn(options), parse);
  const reader = new GraphReader(graph, options);
  const G = graph.id?.value ?? '';
  const nodes = Array.from(reader.nodes, ([id, { attributes, group }]) => {
    const { label, shape } = attributes;
    const name =
      (label && textOfLabel(label, { N: id, G }, /record$/i.test(shape?.value ?? ''))) || id.replace(/\\[nlr]/g, ' ');
    return { ...fieldsOf(attributes), id, label: name, ...(group && { subgraph: group.name }) };
  });
  const edges = [...reader.edges.values()].filter(({ attributes }) => !attributes.style?.value.includes('invis'));
  const directed =
    graph.directed && (!edges.length || edges.some(({ attributes }) => attributes.dir?.value !== 'none'));
  const links = edges.flatMap(({ source, target, attributes }) => {
    const label = attributes.label && textOfLabel(attributes.label, { T: source, H: target, G });
    const fields = { ...fieldsOf(attributes), ...(label && { label }) };
    const way = directed ? attributes.dir?.value : undefined;
    return [
      ...(way === 'back' ? [] : [{ ...fields, source, target }]),
      ...(way === 'back' || way === 'both' ? [{ ...fields, source: target, target: source }] : []),
    ];
  });
  return { value: { directed, nodes, links } };
}
