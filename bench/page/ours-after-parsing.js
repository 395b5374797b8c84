import * as ours from './ours.js';

/** The least that a JSON file can take: the browser parses it in one task, and the element gets the objects. */
export async function draw(box, kind, address) {
  const response = await fetch(address);
  await ours.draw(box, kind, JSON.parse(await response.text()));
}
