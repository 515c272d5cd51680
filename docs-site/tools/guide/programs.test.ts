/** Follows each page of the guide as a reader would, against the built packages. */
import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, test } from 'vitest';
import { freePort } from '../../../integration-tests/src/servers/free-port.ts';
import { commandsOf, patternOf, programsOf } from './page.ts';
import { Terminal } from './terminal.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'larder-guide-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// The recipes on the page of frameworks are whole projects, which the packaging tests run.
const guide = readdirSync(join(root, 'docs-site/guide')).filter((name) => name !== 'frameworks.md');
const pages = ['README.md', ...guide.map((name) => `docs-site/guide/${name}`)];

/** Makes a project that has the page's programs, and the manual's own dependencies. */
function createProject(folder, markdown) {
  mkdirSync(folder, { recursive: true });
  symlinkSync(join(root, 'docs-site/node_modules'), join(folder, 'node_modules'));
  for (const { name, code } of programsOf(markdown)) writeFileSync(join(folder, name), code, { flag: 'wx' });
}

test.concurrent.for(pages)('the programs of %s print what it shows', async (page, { expect }) => {
  const markdown = readFileSync(join(root, page), 'utf8').replace(/\b3000\b/g, await freePort());
  const folder = join(scratch, 'run', page);
  createProject(folder, markdown);

  const programs = programsOf(markdown);
  const commands = commandsOf(markdown);
  const uses = [...commands.map(({ line }) => line), ...programs.map(({ code }) => code.replace(/.*/, ''))];
  const neverRun = programs.filter(
    ({ name }) =>
      !uses
        .join('\n')
        .split(/[\s/']/)
        .includes(name),
  );
  expect(programs).not.toEqual([]);
  expect(neverRun).toEqual([]);

  const terminal = new Terminal(folder);
  try {
    for (const { line, output } of commands) {
      const printed = await (output.startsWith('Listening')
        ? terminal.startServer(line)
        : terminal.run(line));
      expect(printed, line).toMatch(new RegExp(`^${patternOf(output, '[^]*')}$`));
    }
  } finally {
    await terminal.stopServer();
  }
});

test.concurrent('the programs type-check', async ({ expect }) => {
  const cwd = join(scratch, 'types');
  for (const page of pages) createProject(join(cwd, page), readFileSync(join(root, page), 'utf8'));
  const compilerOptions = {
    allowJs: true,
    checkJs: true,
    noImplicitAny: false,
    noUnusedParameters: false,
    declaration: false,
    isolatedDeclarations: false,
    typeRoots: [join(root, 'node_modules/@types')],
  };
  const include = pages.map((page) => `${page}/*.mjs`);
  const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, include };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(config));

  const tsc = join(dirname(createRequire(root).resolve('typescript/package.json')), 'bin/tsc');
  const problems = await new Promise((resolve) => {
    execFile(process.execPath, [tsc, '--pretty', 'false'], { cwd }, (error, stdout) =>
      resolve(stdout || error),
    );
  });
  expect(problems).toBeNull();
});
