export type { Problem } from './live-protocol.js';
export { type Server, type Site, startServer } from './server.js';
