import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkOptions, mustBe } from '@larder/file-storage/adapter';
import { logError, refusal, serverFailure } from '../refusals.ts';
import { sendResponse } from './send-response.ts';
import { toRequest } from './to-request.ts';

export interface NodeHandlerOptions {
  /** Takes what the handler throws, which the client sees as a bare 5xx. The default logs it. */
  readonly onError?: (error: unknown, request: Request) => void;
}

/**
 * Runs a handler under `node:http`, Express or Fastify. Both bodies stream with back-pressure, the request's `signal`
 * fires when the client leaves, and a body that fails cuts the connection. The promise never rejects.
 */
export function toNodeHandler(
  handler: (request: Request) => Response | Promise<Response>,
  options: NodeHandlerOptions = {},
): (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void> {
  checkOptions({ handler: handler ?? null }, { handler: mustBe.function });
  checkOptions(options, { onError: mustBe.function });
  const { onError = logError } = options;

  async function answer(request: Request): Promise<Response> {
    try {
      const response = await handler(request);
      if (typeof response?.status === 'number') return response;
      throw new TypeError('The handler returned no Response.');
    } catch (error) {
      return serverFailure(request, error, onError);
    }
  }

  return async (incoming, outgoing) => {
    const left = whenClientLeaves(outgoing);
    try {
      const request = readRequest(incoming, left);
      const response = request
        ? await answer(request)
        : refusal({ method: 'GET' }, 400, 'The request is malformed.');
      await sendResponse(response, incoming, outgoing, left);
    } catch {
      outgoing.destroy();
    }
  };
}

function readRequest(incoming: IncomingMessage, left: AbortSignal): Request | undefined {
  try {
    return toRequest(incoming, left);
  } catch {
    return undefined;
  }
}

function whenClientLeaves(outgoing: ServerResponse): AbortSignal {
  const controller = new AbortController();
  // It may have left while middleware ran.
  if (outgoing.destroyed) controller.abort();
  outgoing.once('close', () => {
    if (!outgoing.writableFinished) controller.abort();
  });
  return controller.signal;
}
