// Starts an upload and sends a local file. With `dieAt`, it kills itself at that step, in the middle of any write.
import { FileStorage, openStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';

const { url, source, options, dieAt } = JSON.parse(process.argv[2]);
const [name, opener] = {
  's3:': ['aws-s3', 's3Opener'],
  'gs:': ['google-cloud-storage', 'gcsOpener'],
  'azblob:': ['azure-storage-blob', 'azureOpener'],
  'file:': ['local-fs', 'localOpener'],
}[new URL(url).protocol];
let storage = await openStorage(url, [(await import(`@larder/${name}`))[opener]]);

// The server before Cloud Storage's emulator takes any token, and treats a request with none as the public's.
if (opener === 'gcsOpener') {
  storage.adapter.bucket.storage.interceptors.push({
    request: (request) => ({ ...request, headers: { ...request.headers, authorization: 'Bearer tests' } }),
  });
}

if (dieAt !== undefined) {
  const { adapter } = storage;
  let steps = 0;
  const step = () => void (steps++ === dieAt && process.kill(process.pid, 'SIGKILL'));
  async function* halting(body) {
    for await (const chunk of ArrayBuffer.isView(body) ? [body] : body) {
      yield chunk.subarray(0, 1);
      step();
      yield chunk.subarray(1);
    }
  }
  storage = new FileStorage(
    wrapAdapter(adapter, {
      write: (path, request, call) =>
        adapter.write(path, { ...request, body: halting(request.body) }, call).finally(step),
      delete: (targets, call) => adapter.delete(targets, call).finally(step),
    }),
  );
}

const upload = await storage.createUpload('a.bin', options);
console.log(upload.id);
await upload.send(source, { concurrency: 1 });
