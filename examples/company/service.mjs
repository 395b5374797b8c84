import { json } from 'node:stream/consumers';
import { Directory, inCondition } from './directory.js';

/** A request handler for /api/. It keeps edits for as long as it runs. */
export function companyService() {
  let answer;
  return async (request, response, next) => {
    const address = /^\/api\/(\w.*)/.exec(request.url)?.[1];
    if (!address) return next();
    answer ??= inCondition(new Directory());
    const posted = request.method === 'POST' ? await json(request).catch(() => undefined) : undefined;
    const { status, body } = await answer(address, posted, request.headers['x-condition']);
    response
      .writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
      .end(JSON.stringify(body));
  };
}
