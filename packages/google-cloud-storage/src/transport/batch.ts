import { randomUUID } from 'node:crypto';
import type { ApiRequest, Reply } from './messages.ts';

export const MAX_BATCH_SIZE = 100;

export interface BatchAnswer {
  readonly status: number;
  readonly text: string;
}

/** Packs requests that have no body, each given as its method and target. */
export function batchRequest(lines: readonly string[]): ApiRequest {
  const boundary = randomUUID();
  const parts = lines.map(
    (line, index) =>
      `--${boundary}\r\nContent-Type: application/http\r\nContent-ID: <${index}>\r\n\r\n${line} HTTP/1.1\r\n\r\n\r\n`,
  );
  return {
    method: 'POST',
    path: '/batch/storage/v1',
    headers: { 'content-type': `multipart/mixed; boundary=${boundary}` },
    body: [Buffer.from(`${parts.join('')}--${boundary}--\r\n`)],
  };
}

/** The answers by the index of their request. One that is absent or unreadable is left out. */
export function batchAnswers({ headers, text }: Reply): Map<number, BatchAnswer> {
  const answers = new Map<number, BatchAnswer>();
  const boundary = /boundary="?([^";]+)/.exec(headers['content-type'] ?? '')?.[1];
  for (const part of boundary ? text.split(`--${boundary}`) : []) {
    const [envelope = '', head = '', ...body] = part.split(/\r?\n\r?\n/);
    const index = /^content-id: *<?response-<?(\d+)/im.exec(envelope)?.[1];
    const status = /^HTTP\/[\d.]+ (\d{3})/.exec(head)?.[1];
    if (index && status) answers.set(Number(index), { status: Number(status), text: body.join('\n') });
  }
  return answers;
}
