import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Answers with the files of a folder, and passes on what it does not hold. */
export function files(folder) {
  return (request, response, next) => {
    let path;
    let stats;
    try {
      // An absolute path loses any ".." when it is normalised, so it cannot leave the folder.
      path = join(
        folder,
        normalize(decodeURIComponent(new URL(request.url, 'http://localhost').pathname)).replace(
          /[\\/]$/,
          '/index.html',
        ),
      );
      stats = statSync(path);
    } catch {
      return next();
    }
    if (!stats.isFile()) return next();
    response.writeHead(200, {
      'content-type': `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
      'content-length': stats.size,
    });
    createReadStream(path).pipe(response);
  };
}

/** Serves on loopback. Each handler takes a request, a response, and a function that calls the next one. */
export async function serve(handlers, port = 0) {
  const server = createServer((request, response) => {
    const call = (index) =>
      handlers[index]
        ? handlers[index](request, response, () => call(index + 1))
        : response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    call(0);
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
