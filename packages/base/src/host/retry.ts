/** The ms to wait before code that could not be fetched is tried again, after so many earlier retries. */
export const pauseBeforeRetry = (retries: number): number => Math.min(1000 * 2 ** retries, 60_000);
