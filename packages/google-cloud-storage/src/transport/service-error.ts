const RATE_LIMIT = /^(?:user)?rateLimitExceeded$/i;

interface ErrorBody {
  readonly code?: number;
  readonly message?: string;
  readonly errors?: readonly { readonly reason?: string }[];
}

/** A refusal by the service, shaped as the SDK's `ApiError` so that the client's `retryableErrorFn` can judge it. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  /** The HTTP status. */
  readonly code: number;
  readonly errors: readonly { readonly reason?: string }[];
  /** The body is an error of the JSON API, and not the page of a proxy or a gateway. */
  readonly isJson: boolean;
  /** Why the request carried no credentials, if it was meant to carry some. */
  readonly whyAnonymous: string | undefined;

  constructor(status: number, body: string, whyAnonymous?: string) {
    // The id of an upload session is redacted, because anyone who has it can write to the session.
    const { message, errors, code } = parseErrorBody(body.replace(/(upload_id=)[\w-]+/g, '$1…'));
    super(message ? `${status} ${String(message).slice(0, 500)}` : `status ${status}`);
    this.code = status;
    this.errors = Array.isArray(errors) ? errors : [];
    this.isJson = code === status;
    this.whyAnonymous = whyAnonymous;
  }

  /** The message and the reasons, in which the cause of the refusal is looked for. */
  get text(): string {
    return `${this.message} ${this.errors.map((detail) => detail?.reason).join(' ')}`;
  }

  /** The request can succeed if it is repeated, although its status is not one that usually says so. */
  get isTemporary(): boolean {
    return this.code === 409 || this.errors.some((detail) => RATE_LIMIT.test(detail?.reason ?? ''));
  }
}

/** Reads an error in any of the service's three formats: JSON, XML, or the upload server's plain text. */
function parseErrorBody(body: string): ErrorBody {
  try {
    return JSON.parse(body).error ?? {};
  } catch {
    if (!body.trimStart().startsWith('<')) return { message: body.trim() };
    const element = (name: string): string | undefined => new RegExp(`<${name}>([^<]*)<`).exec(body)?.[1];
    const message = [element('Message'), element('Details')].filter(Boolean).join(' ');
    return { message, errors: [{ reason: element('Code') }] };
  }
}
