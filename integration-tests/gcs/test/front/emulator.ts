import { Agent, type IncomingHttpHeaders, request } from 'node:http';
import { buffer } from 'node:stream/consumers';

export interface Message {
  readonly method: string;
  readonly url: string;
  readonly headers?: IncomingHttpHeaders;
  readonly body?: Uint8Array;
}

export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Buffer;
}

export interface ObjectName {
  readonly bucket: string;
  readonly name: string;
}

export function json(value: unknown, status = 200): Answer {
  return {
    status,
    headers: { 'content-type': 'application/json' },
    body: Buffer.from(JSON.stringify(value)),
  };
}

export function refusal(status: number, message: string, reason?: string): Answer {
  return json({ error: { code: status, message, errors: reason && [{ reason }] } }, status);
}

export const CONDITION_FAILED: Answer = refusal(
  412,
  'At least one of the pre-conditions you specified did not hold.',
);

/** fake-gcs-server, as the front sees it. */
export class Emulator {
  readonly #url: URL;
  readonly #agent = new Agent({ keepAlive: true });

  constructor(endpoint: string) {
    this.#url = new URL(endpoint);
  }

  send({ method, url, headers, body }: Message): Promise<Answer> {
    const { hostname, port, host } = this.#url;
    return new Promise((resolve, reject) => {
      const options = {
        hostname,
        port,
        method,
        path: url,
        headers: { ...headers, host },
        agent: this.#agent,
      };
      request(options, (response) => {
        const { connection: _, 'transfer-encoding': __, ...kept } = response.headers;
        buffer(response).then(
          (body) => resolve({ status: response.statusCode ?? 0, headers: kept as Answer['headers'], body }),
          reject,
        );
      })
        .on('error', reject)
        .end(body);
    });
  }

  async describe({ bucket, name }: ObjectName): Promise<{ acl?: { entity: string }[] } | undefined> {
    const url = `/storage/v1/b/${bucket}/o/${encodeURIComponent(name)}?projection=full`;
    const { status, body } = await this.send({ method: 'GET', url });
    return status === 200 ? JSON.parse(body.toString()) : undefined;
  }

  async hasBucket(bucket: string): Promise<boolean> {
    return (await this.send({ method: 'GET', url: `/storage/v1/b/${bucket}` })).status === 200;
  }

  /** A multipart upload, the one request whose conditions and checksum the emulator checks. */
  store(
    bucket: string,
    resource: { contentType?: string },
    query: URLSearchParams,
    bytes: Buffer,
  ): Promise<Answer> {
    const part = (type = 'application/octet-stream') =>
      `\r\n--front-boundary\r\nContent-Type: ${type}\r\n\r\n`;
    const head = part('application/json') + JSON.stringify(resource) + part(resource.contentType);
    const settings = new URLSearchParams({ ...Object.fromEntries(query), uploadType: 'multipart' });
    return this.send({
      method: 'POST',
      url: `/upload/storage/v1/b/${bucket}/o?${settings}`,
      headers: { 'content-type': 'multipart/related; boundary=front-boundary' },
      body: Buffer.concat([Buffer.from(head), bytes, Buffer.from('\r\n--front-boundary--')]),
    });
  }

  close(): void {
    this.#agent.destroy();
  }
}
