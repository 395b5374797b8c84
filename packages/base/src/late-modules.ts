export { zoomByWheel } from './input/wheel-zoom.js';
export { placeBeside } from './overlay/placement.js';
