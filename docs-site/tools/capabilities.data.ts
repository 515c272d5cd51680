import { S3Client } from '@aws-sdk/client-s3';
import { ContainerClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { Storage } from '@google-cloud/storage';
import { AwsS3StorageAdapter } from '@larder/aws-s3';
import { AzureStorageBlobStorageAdapter } from '@larder/azure-storage-blob';
import type { Capabilities, StorageAdapter } from '@larder/file-storage';
import { GoogleCloudStorageAdapter } from '@larder/google-cloud-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';

interface Table {
  readonly adapters: readonly string[];
  readonly rows: readonly { readonly name: string; readonly values: readonly string[] }[];
}

/** VitePress fills this in with what `load` gives. */
export declare const data: Table;

const UNITS = ['', 'KiB', 'MiB', 'GiB', 'TiB'];

/** They are only made, and send no request. */
function makeAdapters(): Record<string, StorageAdapter> {
  const urls = { publicUrl: '/files', baseUrl: 'https://example.com/files', secret: 'x'.repeat(32) };
  const s3 = new S3Client({ region: 'us-east-1', credentials: { accessKeyId: 'x', secretAccessKey: 'x' } });
  const google = new Storage({ projectId: 'x', credentials: { client_email: 'x', private_key: 'x' } });
  const azureKey = new StorageSharedKeyCredential('account', 'eA==');
  return {
    Disk: new LocalStorageAdapter('files', urls),
    Memory: new InMemoryStorageAdapter(urls),
    S3: new AwsS3StorageAdapter(s3, { bucket: 'files' }),
    Google: new GoogleCloudStorageAdapter(google.bucket('files')),
    Azure: new AzureStorageBlobStorageAdapter(
      new ContainerClient('https://account.blob.core.windows.net/files', azureKey),
    ),
  };
}

function flatten({ layers: _, reasons: __, limits, ...flags }: Capabilities): Record<string, unknown> {
  return { ...flags, ...limits };
}

function show(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'number') return String(value);
  if (value === Number.MAX_SAFE_INTEGER) return 'none';
  const unit = value < 2 ** 20 ? 0 : Math.min(Math.floor(Math.log2(value) / 10), UNITS.length - 1);
  return `${(value / 1024 ** unit).toLocaleString('en', { maximumFractionDigits: 1 })} ${UNITS[unit]}`;
}

function load(): Table {
  const adapters = makeAdapters();
  const columns = Object.values(adapters).map(({ capabilities }) => flatten(capabilities));
  const rows = Object.keys(columns[0] ?? {}).map((name) => ({
    name,
    values: columns.map((column) => show(column[name])),
  }));
  return { adapters: Object.keys(adapters), rows };
}

const loader: { load(): Table } = { load };
export default loader;
