import { UploadError, type UploadOptions, upload } from '@larder/http/browser';
import type { UploadPlan } from '../server/api.ts';
import { byId, element } from './dom.ts';
import { formatSize } from './format.ts';
import { apiUrl, ask } from './server.ts';

/** Uploads take turns, so that browsing always has a connection, and no link expires in a queue. */
const waiting: (() => Promise<void>)[] = [];
let freeLanes = 3;

/** Shows the upload until it is done or cancelled. A failure stays until it is dismissed. */
export function startUpload(file: File, path: string, onStored: () => void): void {
  const cancel = new AbortController();
  const bar = element('progress', { value: 0, ariaLabel: file.name });
  const status = element('span', { className: 'status' }, 'Waiting');
  const button = element('button', { onclick: () => cancel.abort() }, 'Cancel');
  const row = element('li', {}, element('span', { className: 'name' }, file.name), button, bar, status);
  cancel.signal.onabort = () => row.remove();
  byId('uploads').append(row);

  const options: UploadOptions = {
    signal: cancel.signal,
    onProgress({ bytesSent, totalBytes, fraction }) {
      bar.value = fraction;
      status.textContent = `${formatSize(bytesSent)} of ${formatSize(totalBytes)}`;
    },
  };
  async function run(): Promise<void> {
    try {
      await send(file, path, options);
      row.remove();
      onStored();
    } catch (error) {
      row.className = 'failed';
      status.textContent = (error as Error).message;
      button.textContent = 'Dismiss';
    }
  }
  waiting.push(run);
  if (freeLanes > 0) void workOffQueue();
}

async function workOffQueue(): Promise<void> {
  freeLanes -= 1;
  for (let next = waiting.shift(); next; next = waiting.shift()) await next();
  freeLanes += 1;
}

async function send(file: File, path: string, options: UploadOptions): Promise<void> {
  const response = await ask(apiUrl('upload', path), { method: 'POST', signal: options.signal });
  const { exists, direct }: UploadPlan = await response.json();
  if (exists && !confirm(`Replace “${file.name}”?`)) return;
  try {
    if (direct) return await upload(direct, file, options);
  } catch (error) {
    const unanswered = error instanceof UploadError && error.code === 'unavailable' && !error.status;
    if (!unanswered) throw error;
  }
  // The store cannot sign, or has no CORS rule for this page, so the file goes by way of the server.
  await upload({ url: apiUrl('file', path), method: 'PUT', headers: {} }, file, options);
}
