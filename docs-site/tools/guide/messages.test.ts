import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { patternOf } from './page.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The lines of every package's source, without its tests and comments. */
function sourceLines() {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name, 'src'))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((path) => path.endsWith('.ts') && !/\btest\b/.test(path))
        .flatMap((path) => readFileSync(join(folder, path), 'utf8').split('\n')),
    )
    .filter((line) => !/^\s*(\/\/|\/?\*)/.test(line));
}

test('each heading of the troubleshooting page is a message in the sources', () => {
  const page = readFileSync(join(root, 'docs-site/guide/troubleshooting.md'), 'utf8');
  const messages = Array.from(page.matchAll(/^### (.*)/gm), ([, message]) => message);
  const source = sourceLines().join('\n');

  // What varies in a message must be a placeholder of its template.
  const missing = messages.filter((message) => !new RegExp(patternOf(message, '\\$\\{.*?\\}')).test(source));

  expect(missing).toEqual([]);
  expect(messages.length).toBeGreaterThan(30);
});
