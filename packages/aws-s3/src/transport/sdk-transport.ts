import type { S3Client } from '@aws-sdk/client-s3';
import {
  type Action,
  badSetting,
  type FormOptions,
  type Input,
  type ObjectAddress,
  type Output,
  type PresignOptions,
  type SendOptions,
  type Settings,
  type SignableAction,
  type SignableInput,
  type SignedForm,
  type Transport,
} from '@larder/s3/for-aws-s3';
import { commandFor, plainCommand } from './commands.ts';
import { download } from './download.ts';
import { bucketUrlOf, customEndpointOf, signingClient } from './endpoints.ts';
import { acceptGzip, editRequest, watchAttempts } from './middleware.ts';

/** Sends every request through the user's client, with that client's credentials, retries and middleware. */
export class SdkTransport implements Transport {
  readonly #client: S3Client;
  readonly #settings: Settings;
  #endpoint: string | undefined;
  #mustConfirmProvider: boolean;

  constructor(client: S3Client, settings: Settings) {
    this.#client = client;
    this.#settings = settings;
    this.#mustConfirmProvider = settings.presumesAws;
  }

  async send<A extends Action>(
    action: A,
    input: Input<A>,
    abortSignal: AbortSignal,
    { acceptsGzip, onAttempt }: SendOptions = {},
  ): Promise<Output<A>> {
    if (this.#mustConfirmProvider) await this.#confirmProvider();
    const client = this.#client;
    const command = commandFor(action, input, this.#settings.features, client);
    if (acceptsGzip) acceptGzip(command);
    if (onAttempt) watchAttempts(command, onAttempt);
    if (action !== 'GetObject') return client.send(command, { abortSignal });
    return download(client, command, await this.endpoint(), abortSignal);
  }

  async endpoint(): Promise<string> {
    this.#endpoint ??= (await customEndpointOf(this.#client))?.href ?? 'aws';
    return this.#endpoint;
  }

  async partChecksum(): Promise<'CRC32' | undefined> {
    return (await this.#client.config.requestChecksumCalculation()) === 'WHEN_SUPPORTED'
      ? 'CRC32'
      : undefined;
  }

  bucketUrl(bucket: string): Promise<string> {
    return bucketUrlOf(this.#signer(), bucket);
  }

  async presign<A extends SignableAction>(
    action: A,
    input: SignableInput<A>,
    { expiresIn, headers = {} }: PresignOptions,
  ): Promise<string> {
    const signer = this.#signer();
    const signingDate = new Date(Date.now() + signer.config.systemClockOffset);
    const command = plainCommand(action, input);
    editRequest(command, (built) => {
      for (const [name, value] of Object.entries(headers)) built.headers[name.toLowerCase()] = value;
    });
    const { getSignedUrl } = await import('@aws-sdk/s3-request-presigner');
    // Left to itself, the presigner signs no type, and moves the rest to the query, where some stores miss it.
    const names = new Set(Object.keys(headers).map((name) => name.toLowerCase()));
    return getSignedUrl(signer, command, {
      expiresIn,
      signingDate,
      signableHeaders: names,
      unhoistableHeaders: names,
    });
  }

  async presignPost(
    address: ObjectAddress,
    { expiresIn, fields, maxSize }: FormOptions,
  ): Promise<SignedForm> {
    const { createPresignedPost } = await import('@aws-sdk/s3-presigned-post');
    return createPresignedPost(this.#signer(), {
      ...address,
      Expires: expiresIn,
      Fields: fields,
      Conditions: [['content-length-range', 0, maxSize]],
    });
  }

  #signer(): S3Client {
    return signingClient(this.#client, this.#settings.publicEndpoint);
  }

  /** An endpoint in an AWS profile is read asynchronously, so the constructor may have taken another store for S3. */
  async #confirmProvider(): Promise<void> {
    if ((await this.endpoint()) !== 'aws') {
      throw badSetting("The client's profile names an endpoint. Say which store that is with provider.");
    }
    this.#mustConfirmProvider = false;
  }
}
