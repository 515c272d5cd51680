import type { CustomerKeyParams, ManagedKeyParams } from './transport/actions.ts';

/** How the store encrypts what is written. Without it the bucket's default applies. */
export type S3Encryption =
  | { readonly type: 's3' }
  | {
      readonly type: 'kms' | 'kms-dsse';
      /** The default is the account's `aws/s3` key. */
      readonly keyId?: string;
      readonly context?: Readonly<Record<string, string>>;
      /** Use an S3 Bucket Key, which saves calls to KMS. */
      readonly bucketKey?: boolean;
    }
  | {
      readonly type: 'customer';
      /** 32 bytes. Every request carries them, so there are no URLs for such files. */
      readonly key: Uint8Array;
    };

/** The parameters for a key that the store manages. S3 accepts them only on the request that creates an object. */
export function managedKeyParams(encryption: S3Encryption | undefined): ManagedKeyParams {
  if (!encryption || encryption.type === 'customer') return {};
  if (encryption.type === 's3') return { ServerSideEncryption: 'AES256' };
  const { type, keyId, context, bucketKey } = encryption;
  return {
    ServerSideEncryption: type === 'kms' ? 'aws:kms' : 'aws:kms:dsse',
    SSEKMSKeyId: keyId,
    SSEKMSEncryptionContext: context && Buffer.from(JSON.stringify(context)).toString('base64'),
    BucketKeyEnabled: bucketKey,
  };
}

/** The parameters for the user's own key, which every request for an object's contents or headers must carry. */
export function customerKeyParams(encryption: S3Encryption | undefined): CustomerKeyParams {
  if (encryption?.type !== 'customer') return {};
  return { SSECustomerAlgorithm: 'AES256', SSECustomerKey: Buffer.from(encryption.key).toString('base64') };
}
