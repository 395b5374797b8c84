export { wrap, type Instance, type Props } from './wrap.js';
