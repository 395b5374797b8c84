// `pnpm generate` writes this file from the elements and features that it finds.
import { addLocale } from '../../packages/base/src/locales/add-locale.js';
import translation from '../../packages/base/src/locales/pt.js';

addLocale('pt', translation);
