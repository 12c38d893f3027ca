export { addMathml } from './transform.js';
