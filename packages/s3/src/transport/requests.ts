import type { Visibility } from '@larder/file-storage';
import { urlKey } from '../keys.ts';
import type { Settings } from '../settings.ts';
import type { Action, Input, ObjectAddress, Output } from './actions.ts';
import { classify } from './errors.ts';
import { ExpiringValue } from './expiring-value.ts';
import type { SendOptions, Transport } from './transport.ts';

/** Sends the requests for one bucket, and caches the facts about it that would otherwise cost a request each time. */
export class Bucket {
  readonly transport: Transport;
  readonly settings: Settings;
  readonly exists: ExpiringValue<true> = new ExpiringValue();
  /** Gives the visibility that the bucket's settings lend a key. */
  readonly publicAccess: ExpiringValue<(key: string) => Visibility | undefined> = new ExpiringValue();
  /** Set once the store has refused to show a file's ACL, with what that refusal implies. */
  readonly unreadableAcls: ExpiringValue<{ visibility: 'private' | undefined }> = new ExpiringValue();
  readonly isVersioned: ExpiringValue<boolean> = new ExpiringValue();
  /** The bucket has refused an upload for want of Content-MD5. */
  requiresMd5 = false;

  constructor(transport: Transport, settings: Settings) {
    this.transport = transport;
    this.settings = settings;
  }

  address(path: string): ObjectAddress {
    return { Bucket: this.settings.bucket, Key: urlKey(this.settings, path) };
  }

  /** Names the store: its endpoint, or `aws`. */
  endpoint(): Promise<string> {
    return this.transport.endpoint();
  }

  /** Rejects with a classified error. */
  async send<A extends Action>(
    action: A,
    input: Input<A>,
    signal: AbortSignal,
    options?: SendOptions,
  ): Promise<Output<A>> {
    try {
      const output = await this.transport.send(action, input, signal, options);
      this.exists.set(true);
      return output;
    } catch (error) {
      throw classify(signal.aborted ? signal.reason : error);
    }
  }
}
