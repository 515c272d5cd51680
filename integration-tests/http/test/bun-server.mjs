// Serves the disk at ROOT under Bun, from the builds.
import { FileStorage } from '@larder/file-storage';
import { createHandler } from '@larder/http';
import { LocalStorageAdapter } from '@larder/local-fs';
import { watchReads } from './watch-reads.mjs';

const { ROOT, SECRET } = process.env;
const adapter = new LocalStorageAdapter(ROOT, { baseUrl: '/app/files', secret: SECRET });
const handler = createHandler(new FileStorage(watchReads(adapter)), { onError() {} });
const server = Bun.serve({
  hostname: '127.0.0.1',
  port: 0,
  idleTimeout: 0,
  routes: { '/app/files/*': handler },
});
console.log(server.url.href);
