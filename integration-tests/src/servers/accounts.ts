import type { AzureService, GcsService, S3Service } from './service.ts';

// What every emulator is set up with, here and in docker-compose.yml. None of it is a secret.

export const S3_ACCOUNT: Pick<S3Service, 'region' | 'credentials'> = {
  region: 'us-east-1',
  credentials: { accessKeyId: 'larder', secretAccessKey: 'larder-secret' },
};

export const GCS_ACCOUNT: Pick<GcsService, 'projectId'> = { projectId: 'larder' };

/** Azurite's built-in account. */
export const AZURE_ACCOUNT: Pick<AzureService, 'credentials'> = {
  credentials: {
    accountName: 'devstoreaccount1',
    accountKey: 'Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==',
  },
};
