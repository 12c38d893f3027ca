export { formatCitations } from './transform.js';
