import type { Action, Input, ObjectAddress, Output } from './actions.ts';

/**
 * Carries requests to a store: it finds the address, signs, retries what may succeed, and reads the reply. It decides
 * nothing about files. This package has one over HTTP, and `@larder/aws-s3` has one over the user's `S3Client`.
 */
export interface Transport {
  /** Rejects with an `ErrorReply` if the store refuses, also where it does so in the body of a 200. */
  send<A extends Action>(
    action: A,
    input: Input<A>,
    signal: AbortSignal,
    options?: SendOptions,
  ): Promise<Output<A>>;

  /** Names the store: its endpoint, or `aws` for S3 itself. */
  endpoint(): Promise<string>;

  /** The checksum that the parts of an upload should carry, on a store that takes checksums. */
  partChecksum(): Promise<'CRC32' | undefined>;

  /** Where browsers find a bucket, with a final slash. It needs no credentials. */
  bucketUrl(bucket: string): Promise<string>;

  /** A URL by which anyone can make this request. */
  presign<A extends SignableAction>(
    action: A,
    input: SignableInput<A>,
    options: PresignOptions,
  ): Promise<string>;

  /** A form by which anyone can upload this object. */
  presignPost(address: ObjectAddress, options: FormOptions): Promise<SignedForm>;
}

export interface SendOptions {
  /** Asks for a gzip file as it is stored. The header is not signed, because a CDN may rewrite it. */
  readonly acceptsGzip?: boolean;
  /** Called as each attempt ends, with its error if it failed. */
  readonly onAttempt?: (error?: unknown) => void;
}

/** A store's refusal, in the shape that the AWS SDK gives it. `name` is S3's error code, where the reply has one. */
export interface ErrorReply {
  readonly name?: string;
  readonly message?: string;
  readonly Code?: string;
  readonly $metadata?: { readonly httpStatusCode?: number; readonly attempts?: number };
}

export type SignableAction = 'GetObject' | 'PutObject' | 'UploadPart';
export type SignableInput<A extends SignableAction> = Omit<Input<A>, 'Body'>;

export interface PresignOptions {
  /** In seconds from now. */
  readonly expiresIn: number;
  /** Signed, so the request must carry exactly these. `content-length` can be one of them. */
  readonly headers?: Readonly<Record<string, string>>;
}

export interface FormOptions {
  /** In seconds from now. */
  readonly expiresIn: number;
  readonly fields: Readonly<Record<string, string>>;
  readonly maxSize: number;
}

export interface SignedForm {
  readonly url: string;
  readonly fields: Record<string, string>;
}
