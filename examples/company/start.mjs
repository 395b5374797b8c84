import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { files, serve } from '../../scripts/serve.mjs';
import { companyService } from './service.mjs';

const folder = (path) => files(fileURLToPath(new URL(path, import.meta.url)));

export const startCompany = (port, handlers = [companyService()]) =>
  serve([...handlers, folder('.'), folder('../../dist')], port);

if (resolve(process.argv[1]) === fileURLToPath(import.meta.url)) {
  console.log(`The company is at ${(await startCompany(Number(process.env.PORT ?? 6008))).url}`);
}
