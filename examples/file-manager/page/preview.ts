import { byId, element } from './dom.ts';
import { formatSize, nameOf } from './format.ts';
import { apiUrl, ask } from './server.ts';

const MOST_TEXT = 100_000;
const dialog = byId<HTMLDialogElement>('preview');

// Emptying it stops a sound or a film.
dialog.onclose = () => {
  if (!dialog.open) byId('preview-body').replaceChildren();
};

export async function preview(path: string): Promise<void> {
  const view = await viewOf(apiUrl('file', path), nameOf(path));
  byId('preview-name').textContent = nameOf(path);
  byId('preview-body').replaceChildren(view);
  dialog.showModal();
}

async function viewOf(src: string, name: string): Promise<HTMLElement> {
  const { headers } = await ask(src, { method: 'HEAD' });
  const type = headers.get('content-type') ?? '';
  const size = Number(headers.get('content-length'));
  if (size === 0) return element('p', {}, 'The file is empty.');
  if (type.startsWith('image/')) return element('img', { src, alt: name });
  if (type.startsWith('video/')) return element('video', { src, controls: true });
  if (type.startsWith('audio/')) return element('audio', { src, controls: true });
  if (type === 'application/pdf') return element('iframe', { src, title: name });
  if (!/^text\/|[/+](?:json|xml|yaml|toml)\b/.test(type))
    return element('p', {}, `There is no preview for ${type}.`);

  const start = await ask(src, size > MOST_TEXT ? { headers: { range: `bytes=0-${MOST_TEXT - 1}` } } : {});
  const rest = start.status === 206 ? `\n\n… and ${formatSize(size - MOST_TEXT)} more` : '';
  return element('pre', {}, await start.text(), rest);
}
