import type { ServerResponse } from 'node:http';
import type { Reply } from './faults.ts';

export function sendReply(response: ServerResponse, { status = 200, headers = {}, body = '' }: Reply): void {
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  response.end(body);
}
