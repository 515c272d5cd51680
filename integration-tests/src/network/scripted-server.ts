import type { ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Reply } from './faults.ts';
import { describeRequest, type LoopbackServer, listen, type SeenRequest } from './loopback-server.ts';
import { sendReply } from './send-reply.ts';

export interface ScriptedRequest extends SeenRequest {
  readonly body: Buffer;
}

/** Returns the reply, or nothing to write to `response` by hand or to stay silent. */
export type Script = (
  request: ScriptedRequest,
  response: ServerResponse,
) => Reply | undefined | Promise<Reply | undefined>;

export interface ScriptedServer extends LoopbackServer {
  readonly requests: readonly ScriptedRequest[];
}

/** A server for what no emulator can show. The script runs once the whole request has arrived. */
export async function startScriptedServer(script: Script): Promise<ScriptedServer> {
  const requests: ScriptedRequest[] = [];
  const server = await listen(async (incoming, response) => {
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    const request = { ...describeRequest(incoming, requests.length), body };
    requests.push(request);
    const reply = await script(request, response);
    if (reply) sendReply(response, reply);
  });
  return Object.assign(server, { requests });
}
