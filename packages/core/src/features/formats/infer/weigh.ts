import { namedColumns } from '../../../data/options.js';
import { hint } from '../../../data/reading.js';
import type { ReadingNotes } from '../../../read/reading-notes.js';
import type { Candidate } from './candidate.js';

// Every inference offers candidates, and this file alone chooses among them.

/** The score of a candidate whose evidence is perfect. The more a structure explains, the higher. */
const BEST: Record<Candidate['kind'], number> = {
  nested: 1,
  codes: 1,
  parents: 0.9,
  depths: 0.82,
  links: 0.8,
  paths: 0.8,
  groups: 0.6,
  list: 0.6,
  value: 0.9,
  count: 0.5,
};

/** Below this score a candidate is not taken, and below the second it is in doubt. */
const LEAST = 0.2;
const THIN = 0.35;
/** As shares of the winner's score: a candidate that puts it in doubt, and one that is worth offering. */
const CLOSE_SCORE = 0.92;
const OFFERED = 0.25;
const MOST_OFFERED = 6;

export function scoreOf({ kind, evidence: { fit = 1, chance = 0, names, kept = 1 } }: Candidate): number {
  // A name that agrees makes chance a poor explanation.
  const belief = names === 'for' ? 1 - chance / 4 : (1 - chance) * (names === 'against' ? 0.4 : 0.9);
  // To lose any of the things that a table names is much worse than to lose none.
  const whole = kept > 0.97 ? 1 : 0.3 + kept / 3;
  return BEST[kind] * fit * belief * whole;
}

/** A flat list and a count are what is left when nothing is inferred. */
const isGuess = ({ kind }: Candidate): boolean => kind !== 'list' && kind !== 'count';

/** What is flat, or belied by its name, is offered only if it comes close to the best. */
const isPlain = (candidate: Candidate): boolean =>
  !isGuess(candidate) ||
  candidate.evidence.names === 'against' ||
  (candidate.kind === 'groups' && namedColumns(candidate.options).length < 2);

/** Some readings cannot be set with attributes. */
const canBeSet = ({ options }: Candidate): boolean =>
  namedColumns(options).length > 0 && !options.hangsUnderPath && !options.childrenNames;

/** Takes the best candidate, or of equals the first. The next best become hints. */
export function choose(notes: ReadingNotes, candidates: Candidate[]): Candidate | undefined {
  const ranked = candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  const best = ranked.length ? scoreOf(ranked[0]) : 0;
  const chosen = best >= LEAST ? ranked.shift() : undefined;
  const offered = ranked.filter(
    (other) => canBeSet(other) && scoreOf(other) >= best * (isPlain(other) ? CLOSE_SCORE : OFFERED),
  );
  for (const { reason, options } of offered.slice(0, MOST_OFFERED)) notes.offer(hint(reason, options));
  for (const { options } of candidates) for (const name of namedColumns(options)) notes.contested.add(name);
  if (!chosen) return undefined;
  notes.isDoubtful ||= best < THIN || ranked.some((other) => scoreOf(other) >= best * CLOSE_SCORE);
  notes.isGuessed ||= isGuess(chosen) || notes.isDoubtful;
  return chosen;
}
