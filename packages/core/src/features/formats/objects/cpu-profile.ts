import type { Datum } from '../../../data/options.js';
import { isDatum } from '../../../data/schema.js';
import { isListOfObjects, type Converter } from './converter.js';

const MICROSECONDS_PER_MS = 1000;

/** By the id of a node, the microseconds for which it was on top. A sample lasts until the next, and the last as long as most. */
function sampledTimes({ nodes, samples, timeDeltas, startTime, endTime }: Datum): Map<unknown, number> {
  const times = new Map<unknown, number>();
  if (!Array.isArray(samples) || !Array.isArray(timeDeltas) || !samples.length) {
    const hits = nodes.reduce((sum: number, node: Datum) => sum + (node?.hitCount ?? 0), 0);
    for (const node of nodes) times.set(node?.id, (node?.hitCount * (endTime - startTime)) / hits || 0);
    return times;
  }
  // Samples may have been written out of order, so a delta can be negative.
  let time = 0;
  const taken = samples.map((id, index) => {
    time += timeDeltas[index] ?? 0;
    return { id, time };
  });
  taken.sort((a, b) => a.time - b.time);
  const mean = (taken.at(-1)!.time - taken[0].time) / (taken.length - 1) || taken[0].time;
  taken.forEach(({ id, time: start }, index) => {
    times.set(id, (times.get(id) ?? 0) + (index + 1 < taken.length ? taken[index + 1].time - start : mean));
  });
  return times;
}

/** A .cpuprofile of V8, as Chrome and `node --cpu-prof` write it: the calls, each worth its own time in milliseconds. */
export const cpuProfile: Converter = (value) => {
  if (!isDatum(value) || !isListOfObjects(value.nodes) || !isDatum(value.nodes[0].callFrame)) return undefined;
  const times = sampledTimes(value);
  const nodes = value.nodes.filter(isDatum);
  const calls = new Map<unknown, Datum>();
  for (const { id, callFrame } of nodes) {
    const { functionName, url, lineNumber } = callFrame ?? {};
    const place = url && { url, line: lineNumber + 1 };
    calls.set(id, { name: functionName || '(anonymous)', ...place, ms: (times.get(id) ?? 0) / MICROSECONDS_PER_MS });
  }
  // A profile inside a trace names each node's parent in place of its children.
  const callers = new Map(nodes.map(({ id, parent }) => [id, parent]));
  for (const { id, children } of nodes) for (const child of [children ?? []].flat()) callers.set(child, id);
  const roots: Datum[] = [];
  for (const [id, call] of calls) {
    const caller = calls.get(callers.get(id));
    if (caller) caller.children ??= [];
    (caller?.children ?? roots).push(call);
  }
  return {
    format: 'cpuprofile',
    value: roots,
    unit: 'milliseconds',
    options: { valueField: 'ms', parentValue: 'add' },
  };
};
