import { S3Client } from '@aws-sdk/client-s3';
import { ContainerClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { Storage } from '@google-cloud/storage';
import { AwsS3StorageAdapter } from '@larder/aws-s3';
import { AzureStorageBlobStorageAdapter } from '@larder/azure-storage-blob';
import type { Capabilities, StorageAdapter } from '@larder/file-storage';
import { GoogleCloudStorageAdapter } from '@larder/google-cloud-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { S3StorageAdapter } from '@larder/s3';

interface Row {
  readonly description: string;
  readonly name: string;
  readonly values: readonly string[];
}

interface Table {
  readonly adapters: readonly string[];
  readonly rows: readonly Row[];
}

/** VitePress fills this in with what `load` gives. */
export declare const data: Table;

type Feature = Exclude<keyof Capabilities, 'layers' | 'limits' | 'reasons'>;
type Limit = keyof Capabilities['limits'];

/** The rows, in the table's order. A new capability does not compile until it is described here. */
const FEATURES: Record<Feature, string> = {
  atomicWrites: 'Atomic writes: a failed write leaves the old file',
  attributes: 'Metadata, headers such as Cache-Control, and a given modification time',
  ranges: 'Reading a byte range',
  directories: 'Empty directories',
  visibility: 'Where public or private is set',
  writeIfNotExists: 'Writing only if the file does not exist',
  writeIfMatch: 'Writing only if the ETag matches',
  conditionalCopies: 'Those conditions on a copy or a move, with no download',
  conditionalReads: 'Reading only if the ETag matches, or differs',
  conditionalDeletes: 'Deleting only if the ETag matches',
  publicUrls: 'Public URLs',
  temporaryUrls: 'Presigned download URLs',
  responseHeaders: 'A download URL can set Cache-Control, Content-Encoding and Content-Language',
  uploadUrls: 'Presigned upload URLs',
  enforcesUploadType: 'An upload URL enforces the Content-Type',
  enforcesUploadSize: 'An upload URL enforces a maximum size',
  remote: 'Reached over a network',
  transformsBytes: 'Stores other bytes than you write, as some plugins do',
};

const LIMITS: Record<Limit, readonly [description: string, format: (limit: number) => string]> = {
  maxFileSize: ['Largest file', formatBytes],
  maxConditionalWriteSize: ['Largest file in a conditional write', formatBytes],
  maxMetadataSize: ['Metadata for one file', formatBytes],
  deleteBatchSize: ['Files handed to the adapter in one delete', (count) => `${formatNumber(count)} files`],
};

const CHOICES: Record<Capabilities['directories' | 'visibility'], string> = {
  real: 'Real directories',
  markers: 'Marker objects',
  implied: 'No',
  'per-file': 'Each file',
  'store-wide': 'Whole store',
  none: 'Nowhere',
};

const BYTE_UNITS = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB'];

/** Making an adapter sends no request. */
function makeAdapters(): Record<string, StorageAdapter> {
  const urls = { publicUrl: '/files', baseUrl: 'https://example.com/files', secret: 'x'.repeat(32) };
  const aws = { region: 'us-east-1', credentials: { accessKeyId: 'x', secretAccessKey: 'x' } };
  const google = new Storage({ projectId: 'x', credentials: { client_email: 'x', private_key: 'x' } });
  const azureKey = new StorageSharedKeyCredential('account', 'eA==');
  return {
    Disk: new LocalStorageAdapter('files', urls),
    Memory: new InMemoryStorageAdapter(urls),
    S3: new S3StorageAdapter({ bucket: 'files', ...aws }),
    'S3, AWS SDK': new AwsS3StorageAdapter(new S3Client(aws), { bucket: 'files' }),
    GCS: new GoogleCloudStorageAdapter(google.bucket('files')),
    Azure: new AzureStorageBlobStorageAdapter(
      new ContainerClient('https://account.blob.core.windows.net/files', azureKey),
    ),
  };
}

function formatNumber(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: 1 });
}

function formatBytes(bytes: number): string {
  if (bytes === Number.MAX_SAFE_INTEGER) return 'No limit';
  const unit = bytes < 2 ** 20 ? 0 : Math.min(Math.floor(Math.log2(bytes) / 10), BYTE_UNITS.length - 1);
  return `${formatNumber(bytes / 1024 ** unit)} ${BYTE_UNITS[unit]}`;
}

/** An adapter that states no limit for conditional writes still has the one for every file. */
function limitOf({ limits }: Capabilities, name: Limit): number {
  return name === 'maxConditionalWriteSize' ? Math.min(limits[name], limits.maxFileSize) : limits[name];
}

function formatFeature(value: Capabilities[Feature]): string {
  if (typeof value === 'string') return CHOICES[value];
  return value ? 'Yes' : 'No';
}

function load(): Table {
  const adapters = makeAdapters();
  const columns = Object.values(adapters).map(({ capabilities }) => capabilities);
  const features = Object.entries(FEATURES).map(([name, description]) => ({
    description,
    name,
    values: columns.map((column) => formatFeature(column[name as Feature])),
  }));
  const limits = Object.entries(LIMITS).map(([name, [description, format]]) => ({
    description,
    name: `limits.${name}`,
    values: columns.map((column) => format(limitOf(column, name as Limit))),
  }));
  return { adapters: Object.keys(adapters), rows: [...features, ...limits] };
}

const loader: { load(): Table } = { load };
export default loader;
