import type { S3Client, ServiceInputTypes, ServiceOutputTypes } from '@aws-sdk/client-s3';
import type { Visibility } from '@larder/file-storage';
import { urlKey } from '../keys.ts';
import { badSetting } from '../options.ts';
import type { Settings } from '../settings.ts';
import { customEndpointOf } from './endpoints.ts';
import { classify } from './errors.ts';
import { ExpiringValue } from './expiring-value.ts';
import type { Command } from './middleware.ts';

export interface ObjectAddress {
  readonly Bucket: string;
  readonly Key: string;
}

/** Sends the requests for one bucket, and caches the facts about it that would otherwise cost a request each time. */
export class Bucket {
  readonly client: S3Client;
  readonly settings: Settings;
  readonly exists: ExpiringValue<true> = new ExpiringValue();
  /** Gives the visibility that the bucket's settings lend a key. */
  readonly publicAccess: ExpiringValue<(key: string) => Visibility | undefined> = new ExpiringValue();
  /** Set once the store has refused to show a file's ACL, with what that refusal implies. */
  readonly unreadableAcls: ExpiringValue<{ visibility: 'private' | undefined }> = new ExpiringValue();
  readonly isVersioned: ExpiringValue<boolean> = new ExpiringValue();
  /** The bucket has refused an upload for want of Content-MD5. */
  requiresMd5 = false;
  #endpoint: string | undefined;
  #mustConfirmProvider: boolean;

  constructor(client: S3Client, settings: Settings) {
    this.client = client;
    this.settings = settings;
    this.#mustConfirmProvider = settings.presumesAws;
  }

  address(path: string): ObjectAddress {
    return { Bucket: this.settings.bucket, Key: urlKey(this.settings, path) };
  }

  /** Names the store: the client's own endpoint, or `aws`. */
  async endpoint(): Promise<string> {
    this.#endpoint ??= (await customEndpointOf(this.client))?.href ?? 'aws';
    return this.#endpoint;
  }

  /** Rejects with a classified error. */
  async send<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
    command: Command<Input, Output>,
    abortSignal: AbortSignal,
  ): Promise<Output> {
    try {
      if (this.#mustConfirmProvider) await this.#confirmProvider();
      const output = await this.client.send(command, { abortSignal });
      this.exists.set(true);
      return output;
    } catch (error) {
      throw classify(abortSignal.aborted ? abortSignal.reason : error);
    }
  }

  /** An endpoint in an AWS profile is read asynchronously, so the constructor may have taken another store for S3. */
  async #confirmProvider(): Promise<void> {
    if ((await this.endpoint()) !== 'aws') {
      throw badSetting("The client's profile names an endpoint. Say which store that is with provider.");
    }
    this.#mustConfirmProvider = false;
  }
}
