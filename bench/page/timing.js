export const frame = () => new Promise(requestAnimationFrame);
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Inside a frame, this resolves once that frame has been rendered. */
export function task() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

export async function painted() {
  await frame();
  await task();
}

/**
 * Gives a function that is called inside a frame, and tells when that frame was presented. The browser reports that
 * time for an image, so one of a single pixel is added to the frame.
 */
export async function presentationClock() {
  const pixel = new Image();
  pixel.src = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==';
  pixel.style = 'position:fixed;top:0;left:0;z-index:1';
  pixel.setAttribute('elementtiming', 'frame');
  await pixel.decode();
  const presented = new Promise((resolve) =>
    new PerformanceObserver((list) => resolve(list.getEntries()[0].renderTime)).observe({ type: 'element' }),
  );
  return () => {
    document.body.append(pixel);
    return presented;
  };
}

/** The longest time in which the page could do nothing else, until `work` is done. */
export async function longestTask(work) {
  let [longest, last, isWorking] = [0, performance.now(), true];
  work.finally(() => (isWorking = false));
  while (isWorking) {
    await task();
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return longest;
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The times between frames while `act` runs. `each` is called in every frame. */
export async function frameGaps(act, each) {
  const gaps = [];
  let running = true;
  await painted();
  let last = performance.now();
  const done = Promise.resolve(act()).then(() => (running = false));
  while (running) {
    await frame();
    const now = performance.now();
    gaps.push(now - last);
    last = now;
    each?.(gaps.length);
  }
  await done;
  return gaps;
}

/** For a library that draws on a timer, and shapes its marks in d3's transitions. */
export async function drawnInSvg(box) {
  do await frame();
  while (
    !box.querySelector('path, rect, circle') ||
    [...box.querySelectorAll('g, path, rect, circle')].some((each) => each.__transition)
  );
}
