import { DataError, isArchive, runInSlices, toBytes, type Problem, type Tree } from '@hierarchy-elements/core';
import { read } from '@hierarchy-elements/core/features/formats/index';
import { pageOf } from '@hierarchy-elements/core/features/lazy-loading/page';
import type { Chart, ChildRequest } from '../../index.js';
import { FEATURES } from '../table.js';
import { inTime } from './timeout.js';

/** The answer to a request for children, read. */
export interface Answer {
  answer: Tree;
  /** The cursor of the next page, if there is one. */
  next: unknown;
  /** It was a list, and so not the node itself. */
  isList: boolean;
  problems: Problem[];
}

/** What is known of an answer when it is added. */
export interface Arrival extends Pick<Answer, 'isList'> {
  /** It is the node's first page. */
  isFirst: boolean;
  /** Whether the node had a child with this id before an edit took it away. */
  wasHere(id: string): boolean;
}

/** Waits for the answer to a request for the children of the node with an id, and reads it. */
export async function readAnswer(
  { host, source, features }: Chart,
  id: string,
  request: ChildRequest,
): Promise<Answer> {
  const { signal } = request.controller;
  const options = { ...source.partOptions(), under: id };
  const fetched = await inTime(request.content, signal, host.requestTimeout);
  const { content, next } = isArchive(fetched)
    ? {
        content: await features.run(FEATURES.workbooks, ({ openWorkbook }) =>
          openWorkbook(toBytes(fetched)!, options, { signal }),
        ),
        next: undefined,
      }
    : await runInSlices(pageOf(fetched), { signal });
  const { tree, problems } = await runInSlices(read(content, options), { signal });
  if (!tree) throw new DataError(problems[0].code, problems[0].message);
  return {
    answer: features.get(FEATURES.rows)?.chosenOf(tree) ?? tree,
    next,
    isList: Array.isArray(content),
    problems,
  };
}
