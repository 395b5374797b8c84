import type { ReadOptions } from '../data/options.js';
import { DataError } from '../data/problems.js';
import { resized } from '../resized.js';
import type { Job } from '../slices.js';
import { isArchive } from './file.js';
import { checkBytes } from './limits.js';

/** What a server says of a failure, if that is one short line of text or JSON with a message. */
async function reasonOf(response: Response): Promise<string> {
  if (!/^(?:text\/plain|application\/(?:problem\+)?json)/.test(response.headers.get('content-type') ?? '')) return '';
  const text = (await response.text().catch(() => '')).trim();
  const reason = /"(?:message|error|detail)"\s*:\s*"([^"\\]*)"/.exec(text)?.[1] ?? (/^[[{<]/.test(text) ? '' : text);
  return reason && reason.length < 200 && reason !== response.statusText ? ` ${reason}` : '';
}

async function bodyOf(response: Response, limits: ReadOptions, { signal, onProgress }: Job): Promise<Uint8Array> {
  if (!response.ok) {
    const status = `${response.status} ${response.statusText}`.trim();
    throw new DataError(
      'http',
      `${response.url || 'The request'} answered with HTTP ${status}.${await reasonOf(response)}`,
    );
  }
  const expected = Number(response.headers.get('content-length'));
  const reader = response.body?.getReader();
  let bytes = new Uint8Array(0);
  let length = 0;
  try {
    checkBytes(expected, limits);
    for (;;) {
      const piece = (await reader?.read())?.value;
      if (!piece) break;
      signal.throwIfAborted();
      const end = length + piece.length;
      checkBytes(end, limits);
      // A compressed body is longer than the server has said.
      if (end > bytes.length) bytes = resized(bytes, end <= expected ? expected : 2 * end);
      bytes.set(piece, length);
      length = end;
      if (expected >= length) onProgress?.(length / expected);
    }
  } catch (error) {
    reader?.cancel().catch(() => undefined);
    throw error;
  }
  return resized(bytes, length);
}

/** Whether the input cannot be read without waiting for something. */
export const needsDownload = (input: unknown): boolean =>
  input instanceof URL || input instanceof Blob || input instanceof Response || isArchive(input);

/** The bytes of a URL, a file or a response. Anything else is passed through. */
export async function download(input: unknown, limits: ReadOptions, job: Job): Promise<unknown> {
  if (input instanceof Blob) {
    checkBytes(input.size, limits);
    return new Uint8Array(await input.arrayBuffer());
  }
  if (input instanceof Response) return bodyOf(input, limits, job);
  if (!(input instanceof URL)) return input;
  const response = await fetch(input, { signal: job.signal }).catch(() => {
    const advice =
      input.protocol === 'file:'
        ? 'A page opened from disk may not fetch files. Serve it over HTTP, or put the data in a <script> inside the element.'
        : 'Check the address and the connection. Another site must allow the request (CORS).';
    throw new DataError('network', `${input.href} could not be fetched. ${advice}`);
  });
  return bodyOf(response, limits, job);
}
