import type { Readable } from 'node:stream';
import {
  DeleteObjectsCommand,
  GetObjectCommand,
  HeadObjectCommand,
  PutObjectCommand,
  paginateListObjectsV2,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { s3Client } from '../../../integration-tests/src/clouds/s3-client.ts';
import type { Bucket, Client } from './client.ts';

export function open({ service, bucket: Bucket }: Bucket<'s3'>): Client {
  const client = s3Client(service);
  const get = async (Key: string) => (await client.send(new GetObjectCommand({ Bucket, Key }))).Body;
  const pages = (directory: string) => paginateListObjectsV2({ client }, { Bucket, Prefix: `${directory}/` });
  return {
    write: (Key, Body) => client.send(new PutObjectCommand({ Bucket, Key, Body })),
    read: async (path) => (await get(path))?.transformToByteArray() ?? new Uint8Array(),
    sizeOf: async (Key) => (await client.send(new HeadObjectCommand({ Bucket, Key }))).ContentLength,
    writeStream: (Key, Body) => new Upload({ client, params: { Bucket, Key, Body } }).done(),
    readStream: async (path) => (await get(path)) as Readable,
    async list(directory, _, onFile) {
      for await (const { Contents = [] } of pages(directory)) {
        for (const { Key = '', Size } of Contents) onFile(Key, Size);
      }
    },
    async deleteTree(directory) {
      for await (const { Contents = [] } of pages(directory)) {
        const Objects = Contents.map(({ Key }) => ({ Key }));
        await client.send(new DeleteObjectsCommand({ Bucket, Delete: { Objects, Quiet: true } }));
      }
    },
  };
}
