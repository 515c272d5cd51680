import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ClientRequest } from 'node:http';

const CHANNEL = 'http.client.request.start';

/** This process's requests to a host that still hold a socket. A server cannot see a reply that lies unread. */
export function watchClientRequests(host: string): { open(): string[]; stop(): void } {
  const requests = new Set<ClientRequest>();
  const onStart = (message: unknown): void => {
    const { request } = message as { request: ClientRequest };
    if (request.getHeader('host') !== host || request.destroyed) return;
    requests.add(request.once('close', () => requests.delete(request)));
  };
  subscribe(CHANNEL, onStart);
  return {
    open: () => [...requests].map(({ method, path }) => `${method} ${path}`),
    stop: () => void unsubscribe(CHANNEL, onStart),
  };
}
