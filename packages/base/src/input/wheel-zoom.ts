import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';

interface WheelZoom {
  takes(event: WheelEvent): boolean;
  /** The power of two by which an event zooms. */
  delta(event: WheelEvent): number;
  step(event: WheelEvent, factor: number): void;
}

export function zoomByWheel(view: HTMLElement, { takes, delta, step }: WheelZoom): void {
  const behavior = zoom<HTMLElement, unknown>()
    .filter((event: Event) => event.type === 'wheel' && takes(event as WheelEvent))
    .touchable(false)
    .wheelDelta(delta)
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      // The camera owns the view and its limits, so d3's transform is only ever one step.
      select(view).property('__zoom', zoomIdentity);
      step(sourceEvent, transform.k);
    });
  select(view).call(behavior);
}
