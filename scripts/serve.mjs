import { createServer } from 'node:http';
import sirv from 'sirv';

/** Answers with the files that a folder has at the time, and passes on what it does not hold. */
export const files = (folder) => sirv(folder, { dev: true });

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
