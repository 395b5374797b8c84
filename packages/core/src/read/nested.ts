import type { Tree } from '../model/tree.js';
import { repeat, type Task } from '../task.js';
import type { Build } from './build.js';
import { uniteRepeats } from './graph.js';
import { DEFAULT_NAMES, type Datum, type Getter } from './options.js';
import { quote } from './problems.js';
import { isDatum, Schema } from './schema.js';

type ChildrenOf = (datum: Datum) => readonly unknown[] | undefined;

interface Frame {
  datum?: Datum;
  children: readonly unknown[];
  next: number;
  /** The node, or the count so far. */
  number: number;
}

/** How many nodes there are once shared children are unfolded, found without unfolding them. */
function unfoldedSize(roots: readonly unknown[], childrenOf: ChildrenOf): number {
  const sizes = new Map<unknown, number>();
  const stack: Frame[] = [{ children: roots, next: 0, number: 0 }];
  for (;;) {
    const frame = stack.at(-1)!;
    if (frame.next < frame.children.length) {
      const datum = frame.children[frame.next++];
      const children = isDatum(datum) && !sizes.has(datum) ? childrenOf(datum) : undefined;
      if (children) {
        sizes.set(datum, 0);
        stack.push({ datum: datum as Datum, children, next: 0, number: 1 });
      } else frame.number += sizes.get(datum) ?? 1;
    } else {
      stack.pop();
      if (!stack.length) return frame.number;
      sizes.set(frame.datum, frame.number);
      stack.at(-1)!.number += frame.number;
    }
  }
}

function childLister(get: Getter): ChildrenOf {
  return (datum) => {
    const children = get(datum);
    if (typeof children !== 'object' || children === null) return undefined;
    if (Array.isArray(children)) return children.length ? children : undefined;
    // Converters from XML write an only child without the array.
    return Symbol.iterator in children ? [...(children as Iterable<unknown>)] : [children];
  };
}

/** Reads objects that hold their children, depth first and without recursion. */
export function* readNested(build: Build, roots: readonly unknown[], isList: boolean): Task<Tree> {
  const { tree, options, log } = build;
  const childrenOf = childLister(new Schema(roots).getter(options.childrenField, DEFAULT_NAMES.children));
  /** The place on the stack where each parent was last opened. */
  const opened = new Map<Datum, number>();
  const stack: Frame[] = [];
  let frame: Frame = { children: roots, next: 0, number: 0 };
  let counted = false;

  const step = (): boolean => {
    while (frame.next >= frame.children.length) {
      if (!stack.length) return false;
      frame = stack.pop()!;
    }
    const parent = frame.number;
    const entry = frame.children[frame.next++];
    if (!isDatum(entry)) {
      if (typeof entry === 'string' || typeof entry === 'number')
        (tree.labels ??= [])[build.add({ name: entry }, parent)] = String(entry);
      else log.fault('not-a-node', build.at(parent, quote(entry), parent ? undefined : frame.next - 1));
      return true;
    }
    const children = childrenOf(entry);
    const level = children && opened.get(entry);
    if (level !== undefined) {
      const earlier = level === stack.length ? frame : stack[level];
      if (earlier?.datum === entry) {
        log.fault('cycle', build.at(earlier.number, 'it contains itself'));
        return true;
      }
      if (!counted) build.checkLimit(unfoldedSize(roots, childrenOf));
      counted = true;
    }
    const node = build.add(entry, parent);
    if (children) {
      opened.set(entry, stack.push(frame));
      frame = { datum: entry, children, next: 0, number: node };
    }
    return true;
  };
  yield* repeat(step);
  tree.link();
  if (isList && tree.size === roots.length + 1) build.rowIndexOf = (node) => node - 1;

  const schema = new Schema(tree.data);
  build.chooseFields(schema);
  const repeats = yield* build.readIds(schema.required('id-field', options.idField, DEFAULT_NAMES.id));
  if (repeats.length && options.graph) return yield* uniteRepeats(build, repeats);
  yield* build.renameRepeats(repeats);
  yield* build.readNodeValues();
  return yield* build.finish();
}
