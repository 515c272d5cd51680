/** Middleware for single commands. The client belongs to the user, so its own middleware stack is never changed. */
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { $Command, S3Client, ServiceInputTypes, ServiceOutputTypes } from '@aws-sdk/client-s3';
import { StorageError } from '@larder/file-storage';

/** The statuses that S3's final refusals have when they do not come inside a 200. */
const EMBEDDED_STATUS: ReadonlyMap<unknown, number> = new Map([
  ['AccessDenied', 403],
  ['NoSuchKey', 404],
  ['NoSuchUpload', 404],
  ['ConditionalRequestConflict', 409],
  ['PreconditionFailed', 412],
]);

export type Command<Input extends ServiceInputTypes, Output extends ServiceOutputTypes> = $Command<
  Input,
  Output,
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
export function editRequest<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
  command: Command<Input, Output>,
  edit: (request: Message) => void,
): void {
  command.middlewareStack.add(
    (next) => (args) => {
      edit(args.request as Message);
      return next(args);
    },
    { step: 'build', priority: 'low' },
  );
}

/** Runs on each response, before the SDK reads it. */
export function editResponse<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
  command: Command<Input, Output>,
  edit: (response: Message) => void | Promise<void>,
): void {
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
export function watchAttempts<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
  command: Command<Input, Output>,
  onEnd: (error?: unknown) => void,
): void {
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

/** For a request for a file's ACL. A store that does not know the request, such as Supabase, sends the file itself. */
export function refuseObjectReply({ statusCode, headers, body }: Message): void {
  if (statusCode !== 200 || !headers.etag || !headers['last-modified']) return;
  if (body instanceof Readable) body.destroy();
  throw new StorageError('unsupported', 'Files have no ACLs on this store. Give the adapter acls: false.');
}

/** Asks for a gzip file as it is stored. The header is added after signing, because a CDN may rewrite it. */
export function acceptGzip<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
  command: Command<Input, Output>,
): void {
  command.middlewareStack.add(
    (next) => (args) => {
      (args.request as Message).headers['accept-encoding'] = 'gzip';
      return next(args);
    },
    { step: 'deserialize', priority: 'low' },
  );
}
