import { randomUUID } from 'node:crypto';
import type { ScriptedRequest } from '../../../src/network/index.ts';
import { type Answer, type Emulator, json, refusal } from './emulator.ts';

interface Session {
  readonly bucket: string;
  readonly resource: { contentType?: string };
  readonly query: URLSearchParams;
  chunks: Buffer[];
  size: number;
  outcome?: Promise<Answer>;
}

const CHUNK_STEP = 256 * 1024;
const CANCELLED = refusal(499, 'The upload was cancelled.');

/** Resumable uploads as documented. The emulator appends a chunk whatever its offset, and never cancels. */
export class Sessions {
  readonly #emulator: Emulator;
  readonly #sessions = new Map<string, Session>();

  constructor(emulator: Emulator) {
    this.#emulator = emulator;
  }

  countOpen(bucket: string): number {
    return [...this.#sessions.values()].filter((session) => session.bucket === bucket && !session.outcome)
      .length;
  }

  async begin(bucket: string, { body, query, headers, url }: ScriptedRequest): Promise<Answer> {
    if (!(await this.#emulator.hasBucket(bucket))) return refusal(404, 'Not Found');
    const id = randomUUID();
    this.#sessions.set(id, { bucket, resource: JSON.parse(body.toString()), query, chunks: [], size: 0 });
    return { ...json({}), headers: { location: `http://${headers.host}${url}&upload_id=${id}` } };
  }

  async continue({ method, query, headers, body }: ScriptedRequest): Promise<Answer> {
    const session = this.#sessions.get(query.get('upload_id') ?? '');
    if (!session) return refusal(404, 'No such upload.');
    if (session.outcome) return session.outcome;
    if (method === 'DELETE') return this.#end(session, Promise.resolve(CANCELLED));

    const [, start = session.size, total] =
      /^bytes (?:(\d+)-\d+|\*)\/(\d+|\*)$/.exec(headers['content-range'] ?? '') ?? [];
    if (!total || Number(start) > session.size) return refusal(400, 'Invalid Content-Range.');
    if (total === '*' && body.length % CHUNK_STEP !== 0) return refusal(400, 'Invalid chunk size.');
    const fresh = body.subarray(session.size - Number(start));
    session.chunks.push(fresh);
    session.size += fresh.length;
    if (session.size !== Number(total))
      return { ...json({}, 308), headers: { range: `bytes=0-${session.size - 1}` } };

    const resource = {
      ...session.resource,
      md5Hash: /md5=([^,]+)/.exec(String(headers['x-goog-hash']))?.[1],
    };
    return this.#end(
      session,
      this.#emulator.store(session.bucket, resource, session.query, Buffer.concat(session.chunks)),
    );
  }

  #end(session: Session, outcome: Promise<Answer>): Promise<Answer> {
    session.chunks = [];
    session.outcome = outcome;
    return outcome;
  }
}
