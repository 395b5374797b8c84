export { wrap, type PropsWithRef, type Wrapper } from './wrap.js';
