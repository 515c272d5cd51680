import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = join(root, 'docs-site/.samples');
const UNWRITTEN = ['node_modules', 'dist', 'api', 'CHANGELOG.md'];

function* documents(folder = '') {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    if (entry.name.startsWith('.') || UNWRITTEN.includes(entry.name)) continue;
    if (entry.isDirectory()) yield* documents(join(folder, entry.name));
    else if (entry.name.endsWith('.md')) yield join(folder, entry.name);
  }
}

test('every sample in the docs type-checks against the built packages', () => {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch);
  let count = 0;
  for (const path of documents()) {
    const text = readFileSync(join(root, path), 'utf8');
    for (const { 1: code, index } of text.matchAll(/^ *```(?:ts|typescript)\b.*\n([\s\S]*?)^ *```/gm)) {
      // Blank lines in front give an error the line that it has in the page.
      const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
      writeFileSync(
        join(scratch, `${path.replace(/[/\\]/g, '_')}.${++count}.ts`),
        `${padding}${code}export {};\n`,
      );
    }
  }
  writeFileSync(
    join(scratch, 'storage.d.ts'),
    "declare const storage: import('@larder/file-storage').FileStorage;\n",
  );
  const compilerOptions = {
    declaration: false,
    isolatedDeclarations: false,
    noUnusedLocals: false,
    noUnusedParameters: false,
  };
  writeFileSync(
    join(scratch, 'tsconfig.json'),
    JSON.stringify({ extends: '../../tsconfig.base.json', compilerOptions }),
  );

  const tsc = join(dirname(createRequire(root).resolve('typescript/package.json')), 'bin/tsc');
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd: scratch,
    encoding: 'utf8',
  });
  expect(stdout + stderr).toBe('');
  expect(status).toBe(0);
  expect(count).toBeGreaterThan(30);
});

test("the READMEs' links lead to files that exist", () => {
  const dead = [];
  for (const path of documents()) {
    if (path.startsWith('docs-site')) continue;
    for (const [, link] of readFileSync(join(root, path), 'utf8').matchAll(/\]\((?!\w+:|#)([^)#]+)/g)) {
      if (!existsSync(join(root, dirname(path), link))) dead.push(`${path}: ${link}`);
    }
  }
  expect(dead).toEqual([]);
});
