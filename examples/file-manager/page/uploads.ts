import { cancelResumable, type UploadProgress, uploadResumable } from '@larder/http/browser';
import { attempt, byId, element } from './dom.ts';
import { formatSize } from './format.ts';
import { apiUrl, ask } from './server.ts';

/** A browser opens six connections to a host. Two files of two parts each leave some for browsing. */
const PARTS_AT_ONCE = 2;
let freeLanes = 2;
const waiting: (() => Promise<void>)[] = [];

/** Shows the upload until it is done or cancelled. One that is paused or has failed goes on from where it stopped. */
export function startUpload(file: File, folder: string, onStored: () => void): void {
  const endpoint = `/api/uploads?${new URLSearchParams({ folder })}`;
  const bar = element('progress', { value: 0, ariaLabel: file.name });
  const status = element('span', { className: 'status' });
  const toggle = element('button');
  const cancelButton = element('button', { onclick: attempt(cancel) }, 'Cancel');
  const name = element('span', { className: 'name' }, file.name);
  const row = element('li', {}, name, toggle, cancelButton, bar, status);
  let running: AbortController;
  let isConfirmed = false;

  function show(state: string, text: string, action: string, onclick: () => void): void {
    row.className = state;
    status.textContent = text;
    Object.assign(toggle, { textContent: action, onclick });
  }

  const amount = () => `${formatSize(Math.round(bar.value * file.size))} of ${formatSize(file.size)}`;

  function onProgress({ fraction }: UploadProgress): void {
    bar.value = fraction;
    status.textContent = amount();
  }

  function resume(): void {
    running = new AbortController();
    const { signal } = running;
    show('', 'Waiting', 'Pause', pause);
    enqueue(() =>
      send(signal).catch((error: Error) => {
        if (!signal.aborted) show('failed', error.message, 'Retry', resume);
      }),
    );
  }

  function pause(): void {
    running.abort();
    show('paused', `Paused at ${amount()}`, 'Resume', resume);
  }

  async function cancel(): Promise<void> {
    running.abort();
    row.remove();
    if (isConfirmed) await cancelResumable(file, { endpoint });
  }

  async function send(signal: AbortSignal): Promise<void> {
    isConfirmed ||= await mayWrite(`${folder}/${file.name}`, file.name, signal);
    if (isConfirmed) {
      await uploadResumable(file, { endpoint, signal, onProgress, concurrency: PARTS_AT_ONCE });
      onStored();
    }
    row.remove();
  }

  byId('uploads').append(row);
  resume();
}

async function mayWrite(path: string, name: string, signal: AbortSignal): Promise<boolean> {
  const exists: boolean = await (await ask(apiUrl('exists', path), { signal })).json();
  return !exists || confirm(`Replace “${name}”?`);
}

function enqueue(job: () => Promise<void>): void {
  waiting.push(job);
  if (freeLanes > 0) void workOffQueue();
}

async function workOffQueue(): Promise<void> {
  freeLanes -= 1;
  for (let next = waiting.shift(); next; next = waiting.shift()) await next();
  freeLanes += 1;
}
