import { createHash } from 'node:crypto';
import type { CpkInfo } from '@azure/storage-blob';
import type { AzureEncryption } from '../options.ts';

/** Goes with each request that touches a file's bytes or metadata. */
export interface EncryptionParams {
  readonly customerProvidedKey?: CpkInfo;
  readonly encryptionScope?: string;
}

export function encryptionParams(encryption: AzureEncryption | undefined): EncryptionParams {
  if (encryption?.type !== 'customer') return { encryptionScope: encryption?.name };
  return {
    customerProvidedKey: {
      encryptionAlgorithm: 'AES256',
      encryptionKey: Buffer.from(encryption.key).toString('base64'),
      encryptionKeySha256: createHash('sha256').update(encryption.key).digest('base64'),
    },
  };
}
