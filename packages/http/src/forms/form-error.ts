import { StorageError, type StorageErrorCode } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { refusal } from '../refusals.ts';

const CODES: Readonly<Record<number, StorageErrorCode>> = {
  401: 'permission-denied',
  403: 'permission-denied',
  409: 'precondition-failed',
  413: 'too-large',
};

/**
 * A form that is refused through the client's fault. The message is meant for that client. Express, Fastify, NestJS
 * and Hono each answer it with its status, with no error handler of yours.
 */
export class FormError extends StorageError {
  protected static override readonly kind: string = 'FormError';

  /** 413 for a form over a limit, 409 for a failed condition, and 400 for any other fault. */
  readonly status: number;
  /** The same as `status`, under the name that Fastify and NestJS look for. */
  readonly statusCode: number;

  constructor(status: number, message: string, options: { readonly cause?: unknown } = {}) {
    super(CODES[status] ?? 'invalid-argument', message, options);
    this.status = status;
    this.statusCode = status;
  }

  /** The status and the message, as plain text. Hono calls this by itself. */
  getResponse(): Response {
    return refusal({ method: 'POST' }, this.status, this.message);
  }
}

export function incompleteForm(cause: unknown): FormError {
  return new FormError(400, 'The form did not arrive whole.', { cause });
}

/** Forms have no transfer encodings (RFC 7578), and the parser would hand over the encoded text as the contents. */
export function encodingFault(name: string, encoding = ''): FormError | undefined {
  if (!/^(?:base64|quoted-printable)\b/i.test(encoding)) return undefined;
  return new FormError(400, `Send ${quote(name)} as it is, with no Content-Transfer-Encoding.`);
}

/** The messages of busboy, which gives its errors no code, and what each means to a client. */
const PARSER_FAULTS = new Map([
  ['Multipart: Boundary not found', 'The Content-Type of the form names no boundary.'],
  ['Malformed content type', 'The Content-Type of the form is malformed.'],
  ['Malformed part header', 'The headers of a part are malformed, or longer than 16 KiB.'],
  ['Unexpected end of form', 'The form did not arrive whole.'],
  ['Unexpected end of file', 'The form did not arrive whole.'],
]);

export function parserFault(cause: unknown): FormError | undefined {
  const message = PARSER_FAULTS.get((cause as Error | undefined)?.message ?? '');
  return message === undefined ? undefined : new FormError(400, message, { cause });
}
