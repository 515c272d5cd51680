/** Middleware for single commands. The client belongs to the user, so its own middleware stack is never changed. */
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { $Command, S3Client, ServiceInputTypes, ServiceOutputTypes } from '@aws-sdk/client-s3';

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

/** Trims the body of a 200, because the SDK misses an error in it if a line break follows the closing tag. */
export async function exposeEmbeddedError(response: Message): Promise<void> {
  if (response.statusCode !== 200 || !response.body) return;
  const xml = (await buffer(response.body as Readable)).toString().trim();
  response.body = Readable.from([Buffer.from(xml)]);
}
