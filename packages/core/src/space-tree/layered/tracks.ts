/** The px that steps keep between them on one track. */
const CLEARANCE = 12;
/** A gap has room for so many tracks. More are made only where steps would otherwise lie on each other. */
const ROOM = 6;

/** Where the lines of one family cross a gap between levels: they leave at `exit`, and reach from `least` to `most` across. */
export interface Step {
  exit: number;
  least: number;
  most: number;
}

/**
 * A track for each step, from 0 nearest the parents, so that none lies on another. Of families that lean the same way, the one
 * furthest that way turns first. Its stem then crosses none of the others.
 */
export function tracksOf(steps: Step[]): number[] {
  const lead = ({ exit, least, most }: Step): number => (least + most < 2 * exit ? exit : -exit);
  const tracks = new Map<Step, number>();
  for (const step of steps.toSorted((a, b) => lead(a) - lead(b))) {
    const taken = new Set<number>();
    let track = 0;
    for (const [{ least, most }, other] of tracks) {
      if (least > step.most + CLEARANCE || step.least > most + CLEARANCE) continue;
      taken.add(other);
      track = Math.max(track, other + 1);
    }
    if (track >= ROOM) for (track = 0; taken.has(track);) track++;
    tracks.set(step, track);
  }
  return steps.map((step) => tracks.get(step)!);
}
