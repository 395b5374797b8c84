export type SourceKind = 'data' | 'src' | 'inline' | 'load';

interface Given {
  kind: SourceKind;
  input: unknown;
}

/** The sources that a page has set. The one that it set last wins. */
export class GivenSources {
  #all: Given[] = [];

  get last(): Given | undefined {
    return this.#all.at(-1);
  }

  get(kind: SourceKind): unknown {
    return this.#all.find((each) => each.kind === kind)?.input;
  }

  /** Sets a source or, with nothing, withdraws it. One that `yields` goes behind the others. Returns true if another wins now. */
  set(kind: SourceKind, input: unknown, yields: boolean): boolean {
    const before = this.last;
    const others = this.#all.filter((each) => each.kind !== kind);
    const isNothing = input == null || (input === '' && kind !== 'load');
    if (isNothing) this.#all = others;
    else if (yields) this.#all = [{ kind, input }, ...others];
    // What load() gave is not kept once it has been overtaken.
    else this.#all = [...others.filter((each) => each.kind !== 'load'), { kind, input }];
    return kind === 'load' || before?.kind !== this.last?.kind || before?.input !== this.last?.input;
  }
}
