/**
 * Serves files, answers signed URLs and takes resumable uploads, as handlers of the form `(Request) => Promise<Response>`.
 *
 * @module
 */
export { type NodeHandlerOptions, toNodeHandler } from './bridge/to-node-handler.ts';
export { createUploadHandler } from './resumable/create-upload-handler.ts';
export type { UploadGrant, UploadHandlerOptions } from './resumable/options.ts';
export type { OfferedFile } from './resumable/protocol.ts';
export { type ServeFileOptions, serveFile } from './serving/serve-file.ts';
export type { CorsOptions } from './signed/cors.ts';
export { createHandler, type HandlerOptions } from './signed/create-handler.ts';
