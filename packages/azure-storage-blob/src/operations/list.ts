/**
 * A hierarchical namespace lists `a/` and all its contents before `a-b` and `a.txt`, which come first in byte order.
 * Within a page, sorting mends that. Where a page ends before such siblings, the listing takes a detour through them,
 * returns to the page, and skips them when the service gets there. A flat account never needs a detour.
 */
import { type Call, compareKeys, type ListRequest, type ListResult } from '@larder/file-storage/adapter';
import type { Container } from '../transport/requests.ts';
import { fetchPage, type Page } from './list-page.ts';
import { formatCursor, parseCursor } from './list-position.ts';

export async function list(
  container: Container,
  prefix: string,
  request: ListRequest,
  call: Call,
): Promise<ListResult> {
  const { scans, done } = parseCursor(request.cursor);
  const [[stem, marker], ...outer] = scans;
  const page = await fetchPage(container, prefix + stem, { ...request, cursor: marker || undefined }, call);
  const isDue = (key: string): boolean => done === '' || comesAfterAll(key, prefix + done);
  const entries = page.entries.filter(({ key }) => isDue(key));

  if (page.marker === undefined) {
    const [next, ...rest] = outer;
    return { entries, cursor: next && formatCursor({ scans: [next, ...rest], done: stem }) };
  }
  for (const name of openDirectories(page, prefix + stem)) {
    const detour = isDue(`${name}/`) ? await firstSibling(container, name, isDue, call) : undefined;
    if (detour === undefined) continue;
    return {
      entries: entries.filter(({ key }) => compareKeys(key, detour) < 0),
      cursor: formatCursor({ scans: [[detour.slice(prefix.length), ''], ...scans], done }),
    };
  }
  return { entries, cursor: formatCursor({ scans: [[stem, page.marker], ...outer], done }) };
}

function comesAfterAll(key: string, stem: string): boolean {
  return !key.startsWith(stem) && compareKeys(key, stem) > 0;
}

/** The names of the page's directories whose earlier siblings may be on later pages. A name precedes those that extend it. */
function openDirectories({ earlyDirectories, lastKeys }: Page, stem: string): string[] {
  return earlyDirectories
    .map((key) => key.slice(0, -1))
    .sort(compareKeys)
    .filter((name) => name.startsWith(stem))
    .filter((name) => lastKeys.some((last) => last.startsWith(name) && last.charAt(name.length) <= '/'));
}

/** The name and one more character, below the slash, with which the first sibling that is still due starts. */
async function firstSibling(
  container: Container,
  name: string,
  isDue: (key: string) => boolean,
  call: Call,
): Promise<string | undefined> {
  let cursor: string | undefined;
  do {
    const page = await fetchPage(container, name, { deep: false, cursor }, call);
    for (const { key } of page.entries) {
      const stem = key.slice(0, name.length + 1);
      const next = stem.charAt(name.length);
      if (next > '/') return undefined;
      if (next !== '' && next !== '/' && isDue(stem)) return stem;
    }
    cursor = page.marker;
  } while (cursor !== undefined);
  return undefined;
}
