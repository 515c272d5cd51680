/** True on Cloudflare Workers, and on their runtime, workerd, wherever it runs. */
export const IS_WORKERD: boolean = 'WebSocketPair' in globalThis;
