export { wrap, type Wrapper } from './wrap.js';
