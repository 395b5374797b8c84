import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { files, serve } from '../../scripts/serve.mjs';
import { dependencyService } from './service.mjs';

const folder = (path) => files(fileURLToPath(new URL(path, import.meta.url)));

export const startExplorer = (port, service = dependencyService()) =>
  serve([service, folder('.'), folder('../../dist')], port);

if (resolve(process.argv[1]) === fileURLToPath(import.meta.url)) {
  console.log(`The Debian package explorer is at ${(await startExplorer(Number(process.env.PORT ?? 6007))).url}`);
}
