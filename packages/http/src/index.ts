/**
 * Serves files and answers signed URLs, as handlers of the form `(Request) => Promise<Response>`.
 *
 * @module
 */
export { type NodeHandlerOptions, toNodeHandler } from './bridge/to-node-handler.ts';
export { type ServeFileOptions, serveFile } from './serving/serve-file.ts';
export type { CorsOptions } from './signed/cors.ts';
export { createHandler, type HandlerOptions } from './signed/create-handler.ts';
