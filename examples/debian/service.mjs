import { readFile } from 'node:fs/promises';
import { answerer, fromSnapshot } from './answers.js';
import { readApt } from './apt.mjs';

/** A request handler for /deps/. It answers from apt, or from the snapshot where apt has nothing. */
export function dependencyService(readPackages = readApt) {
  let ready;
  const load = async () => {
    const packages = await readPackages();
    return packages.size
      ? answerer(packages, 'apt')
      : fromSnapshot(JSON.parse(await readFile(new URL('snapshot.json', import.meta.url), 'utf8')));
  };
  return async (request, response, next) => {
    const path = /^\/deps\/([^?]*)/.exec(request.url)?.[1];
    if (path === undefined) return next();
    const { status, body } = (await (ready ??= load()))(path);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  };
}
