import assert from 'node:assert/strict';
import type { PreparedUpload } from '@larder/file-storage';
import { sameBytes } from './assertions.ts';

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array;
}

/** Asks as a stranger would, with no credentials, and reads the answer to its end. */
export async function request(url: string, signal: AbortSignal, init: RequestInit = {}): Promise<Answer> {
  const response = await fetch(url, { ...init, signal });
  return {
    status: response.status,
    headers: response.headers,
    body: new Uint8Array(await response.arrayBuffer()),
  };
}

/** Sends a file as a browser would. With `claimedType` it lies about the type wherever it can. */
export async function upload(
  prepared: PreparedUpload,
  bytes: Uint8Array<ArrayBuffer>,
  signal: AbortSignal,
  claimedType?: string,
): Promise<Answer> {
  const headers = new Headers(prepared.headers);
  if (prepared.method === 'PUT') {
    if (claimedType) headers.set('content-type', claimedType);
    return request(prepared.url, signal, { method: 'PUT', headers, body: bytes });
  }
  const form = new FormData();
  let type = claimedType;
  for (const [name, value] of Object.entries(prepared.fields ?? {})) {
    const isType = name.toLowerCase() === 'content-type';
    if (isType) type ??= value;
    form.append(name, isType ? (claimedType ?? value) : value);
  }
  form.append('file', new Blob([bytes], { type }), 'upload');
  const encoded = new Response(form);
  headers.set('content-type', encoded.headers.get('content-type') ?? '');
  const body = await encoded.blob();
  // Browsers end a form with a line break, and some stores need it. workerd leaves it out.
  const ending = (await body.slice(-2).text()) === '\r\n' ? '' : '\r\n';
  return request(prepared.url, signal, { method: 'POST', headers, body: new Blob([body, ending]) });
}

export function isRefusal({ status }: Answer): boolean {
  return status >= 400 && status < 500;
}

export function refused(answer: Answer): void {
  assert.ok(isRefusal(answer), `Expected a refusal, got status ${answer.status}.`);
}

export function accepted({ status }: Answer): void {
  assert.ok(status >= 200 && status < 300, `Expected success, got status ${status}.`);
}

export function serves(answer: Answer, expected: Uint8Array | string): void {
  accepted(answer);
  sameBytes(answer.body, expected, 'The downloaded bytes');
}
