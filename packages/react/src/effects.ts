import { useEffect, useLayoutEffect, useRef } from 'react';

// React 18 warns of layout effects on a server.
export const useEarlyEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Listens from before the first paint until the component is unmounted. A layout effect alone would stop while Suspense
 * hides the component, and miss the events of that time.
 */
export function useListening(listen: () => () => void): void {
  const stop = useRef<() => void>(undefined);
  const start = (): void => {
    stop.current ??= listen();
  };
  useEarlyEffect(start, []);
  useEffect(() => {
    start();
    return () => {
      stop.current?.();
      stop.current = undefined;
    };
  }, []);
}
