/** Middleware for single commands. The client belongs to the user, so its own middleware stack is never changed. */
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { $Command, S3Client, ServiceInputTypes, ServiceOutputTypes } from '@aws-sdk/client-s3';
import { EMBEDDED_STATUS, isObjectReply, noObjectAcls } from '@larder/s3/for-aws-s3';

export type Command = $Command<
  ServiceInputTypes,
  ServiceOutputTypes,
  S3Client['config'],
  ServiceInputTypes,
  ServiceOutputTypes
>;

interface Message {
  headers: Record<string, string>;
  body?: unknown;
  statusCode?: number;
}

/** Runs once the SDK has built the request, and before it signs it. */
export function editRequest(command: Command, edit: (request: Message) => void): void {
  command.middlewareStack.add(
    (next) => (args) => {
      edit(args.request as Message);
      return next(args);
    },
    { step: 'build', priority: 'low' },
  );
}

/** Runs on each response, before the SDK reads it. */
export function editResponse(command: Command, edit: (response: Message) => void | Promise<void>): void {
  command.middlewareStack.add(
    (next) => async (args) => {
      const result = await next(args);
      await edit(result.response as Message);
      return result;
    },
    { step: 'deserialize', priority: 'low' },
  );
}

/** Reports how each attempt ended. The SDK itself reports only the last one. */
export function watchAttempts(command: Command, onEnd: (error?: unknown) => void): void {
  command.middlewareStack.add(
    (next) => (args) => {
      const attempt = next(args);
      attempt.then(() => onEnd(), onEnd);
      return attempt;
    },
    { step: 'finalizeRequest', priority: 'low' },
  );
}

export function dropChecksums({ headers }: Message): void {
  for (const name in headers) if (/^x-amz-(?:sdk-)?checksum-/i.test(name)) delete headers[name];
}

/**
 * S3 can report an error in the body of a 200. The SDK misses it if a line break follows, and otherwise takes it for a
 * 503 and sends the request again. So this trims the body, and gives a final refusal its true status.
 */
export async function exposeEmbeddedError(response: Message): Promise<void> {
  if (response.statusCode !== 200 || !response.body) return;
  const xml = (await buffer(response.body as Readable)).toString().trim();
  response.body = Readable.from([Buffer.from(xml)]);
  const code = xml.endsWith('</Error>') ? /<Code>(\w+)</.exec(xml)?.[1] : undefined;
  response.statusCode = EMBEDDED_STATUS.get(code) ?? 200;
}

/** For a request for a file's ACL. */
export function refuseObjectReply({ statusCode, headers, body }: Message): void {
  if (!isObjectReply(statusCode, headers)) return;
  if (body instanceof Readable) body.destroy();
  throw noObjectAcls();
}

/** Adds the header once the request is signed. */
export function acceptGzip(command: Command): void {
  command.middlewareStack.add(
    (next) => (args) => {
      (args.request as Message).headers['accept-encoding'] = 'gzip';
      return next(args);
    },
    { step: 'deserialize', priority: 'low' },
  );
}
