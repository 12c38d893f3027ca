export { addMathml } from './transform.js';
export { mathToMathml } from './unified.js';
