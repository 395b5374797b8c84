import { namedColumns } from '../../data/options.js';
import { hint } from '../../data/reading.js';
import type { ReadingNotes } from '../../read/reading-notes.js';
import type { Candidate } from './candidate.js';

// Every reader and inference offers candidates, and this file alone chooses among them.

/** The score of a candidate whose evidence is perfect. The more a structure explains, the higher. */
const BEST: Record<Candidate['kind'], number> = {
  format: 1,
  saved: 1,
  nested: 1,
  codes: 1,
  parents: 0.9,
  depths: 0.82,
  headings: 0.8,
  links: 0.8,
  paths: 0.8,
  groups: 0.6,
  list: 0.6,
  value: 0.9,
  count: 0.5,
};

/** That of one which is declared. No other comes above 1. */
const BEST_DECLARED = 2;

/** Below this score a candidate is not taken, and below the second it is in doubt. */
const LEAST = 0.2;
const THIN = 0.35;
/** As shares of the winner's score: a candidate that puts it in doubt, and one that is worth offering. */
const CLOSE_SCORE = 0.92;
const OFFERED = 0.25;
const MOST_OFFERED = 6;

export function scoreOf({ kind, evidence: { isDeclared, fit = 1, chance = 0, names, kept = 1 } }: Candidate): number {
  if (isDeclared) return BEST_DECLARED * fit;
  // A name that agrees makes chance a poor explanation.
  const belief = names === 'for' ? 1 - chance / 4 : (1 - chance) * (names === 'against' ? 0.4 : 0.9);
  // To lose any of the things that a table names is much worse than to lose none.
  const whole = kept > 0.97 ? 1 : 0.3 + kept / 3;
  return BEST[kind] * fit * belief * whole;
}

/** Whether no candidate that is still to come need be looked for. */
export const isCertain = (candidate: Candidate): boolean => scoreOf(candidate) > 1;

/** A flat list and a count are what is left when nothing is inferred. */
const isFallback = ({ kind }: Candidate): boolean => kind === 'list' || kind === 'count';

const isGuess = (candidate: Candidate): boolean =>
  !isFallback(candidate) && candidate.kind !== 'format' && !candidate.evidence.isDeclared;

const columnsIn = ({ options = {} }: Candidate): string[] => namedColumns(options);

/** What is flat, or belied by its name, is offered only if it comes close to the best. */
const isPlain = (candidate: Candidate): boolean =>
  isFallback(candidate) ||
  candidate.evidence.names === 'against' ||
  (candidate.kind === 'groups' && columnsIn(candidate).length < 2);

/** Some readings cannot be set with attributes. */
const canBeSet = ({ options, reason }: Candidate): boolean => !!reason && !options?.hangsUnderPath;

/** Takes the best candidate, or of equals the first. The next best become hints, and one that comes close puts it in doubt. */
export function choose<Chosen extends Candidate>(
  notes: ReadingNotes,
  candidates: Chosen[],
  mayDoubt = true,
): Chosen | undefined {
  const ranked = candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  const best = ranked.length ? scoreOf(ranked[0]) : 0;
  const chosen = best >= LEAST ? ranked.shift() : undefined;
  const offered = ranked.filter(
    (other) => canBeSet(other) && scoreOf(other) >= best * (isPlain(other) ? CLOSE_SCORE : OFFERED),
  );
  for (const { reason, options } of offered.slice(0, MOST_OFFERED)) notes.offer(hint(reason!, options!));
  for (const name of candidates.flatMap(columnsIn)) notes.contested.add(name);
  if (!chosen) return undefined;
  const hasRival = ranked.some((other) => other.kind !== 'format' && scoreOf(other) >= best * CLOSE_SCORE);
  if (mayDoubt && (best < THIN || hasRival)) notes.doubt();
  notes.isGuessed ||= isGuess(chosen);
  return chosen;
}
