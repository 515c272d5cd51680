import type { Entry, Listing } from '../server/api.ts';
import { attempt, byId, element } from './dom.ts';
import { formatSize, formatTime, nameOf } from './format.ts';
import { preview } from './preview.ts';
import { apiUrl, ask } from './server.ts';

/** The cursors that lead from the first page to this one. */
let cursors: string[] = [];
let latestRequest = 0;

export function currentFolder(): string {
  return new URLSearchParams(location.hash.slice(1)).get('path') ?? '';
}

/** Shows the page that the cursors lead to. The default is the one that is showing. */
export async function showPage(route: string[] = cursors): Promise<void> {
  cursors = route;
  const request = ++latestRequest;
  const response = await ask(apiUrl('directory', currentFolder(), route.at(-1)));
  const { root, entries, cursor }: Listing = await response.json();
  if (request !== latestRequest) return;
  if (entries.length === 0 && route.length > 0) return showPage(route.slice(0, -1));

  byId('root').textContent = root;
  byId('trail').replaceChildren(...trailTo(currentFolder()));
  byId('entries').replaceChildren(...entries.map(rowOf));
  byId('empty').hidden = entries.length > 0;
  byId('pages').hidden = !cursor && route.length === 0;
  byId('page-number').textContent = `Page ${route.length + 1}`;
  leadTo('previous', route.length > 0 ? route.slice(0, -1) : undefined);
  leadTo('next', cursor ? [...route, cursor] : undefined);
}

function leadTo(button: string, route: string[] | undefined): void {
  const onclick = attempt(() => showPage(route).then(() => scrollTo(0, 0)));
  Object.assign(byId(button), { disabled: !route, onclick });
}

function trailTo(folder: string): HTMLElement[] {
  const names = folder.split('/').filter(Boolean);
  const links = names.map((name, index) => folderLink(names.slice(0, index + 1).join('/'), name));
  return [folderLink('', 'All files'), ...links];
}

function folderLink(path: string, name: string): HTMLElement {
  return element('a', { href: `#${new URLSearchParams({ path })}`, className: 'name', title: name }, name);
}

function rowOf({ path, size, lastModifiedMs, irregular }: Entry): HTMLElement {
  const name = nameOf(path);
  const isFile = size !== undefined;
  const extension = /\.(\w{1,4})$/.exec(name)?.[1] ?? 'file';
  const download = element(
    'a',
    { href: apiUrl('download', path), className: 'button', ariaLabel: `Download ${name}` },
    'Download',
  );
  const onclick = attempt(() => remove(path, isFile));
  const deletion = element('button', { onclick, className: 'danger', ariaLabel: `Delete ${name}` }, 'Delete');
  return element(
    'li',
    { inert: irregular },
    element('span', { className: isFile ? 'file' : 'folder', ariaHidden: 'true' }, isFile ? extension : ''),
    isFile
      ? element('button', { className: 'name', title: name, onclick: attempt(() => preview(path)) }, name)
      : folderLink(path, name),
    element('span', { className: 'size' }, isFile ? formatSize(size) : ''),
    element('span', { className: 'time' }, lastModifiedMs === undefined ? '' : formatTime(lastModifiedMs)),
    element('span', { className: 'actions' }, isFile ? download : '', deletion),
  );
}

async function remove(path: string, isFile: boolean): Promise<void> {
  if (!confirm(`Delete “${nameOf(path)}”${isFile ? '' : ' and everything in it'}?`)) return;
  await ask(apiUrl(isFile ? 'file' : 'directory', path), { method: 'DELETE' });
  await showPage();
}
