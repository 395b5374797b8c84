import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from './bundle.mjs';

/** Text as Prettier would have it in a file of the repository. */
export async function formatted(path, text) {
  const filepath = join(ROOT, path);
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
