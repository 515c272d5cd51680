import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, join } from 'node:path';

/** Runs shell commands in one folder, with none of this process's credentials or proxy settings. */
export class Terminal {
  readonly #folder: string;
  #server: ChildProcessWithoutNullStreams | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Gives all that the command prints, and rejects if it fails. */
  async run(line: string): Promise<string> {
    const child = this.#spawn(line);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    }
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(`"${line}" exited with ${status}:\n${output}`);
    return output.trim();
  }

  /** Leaves the command running in place of the last server, and gives the first thing that it prints. */
  async startServer(line: string): Promise<string> {
    await this.stopServer();
    this.#server = this.#spawn(`exec ${line}`);
    const { stdout, stderr } = this.#server;
    const [first] = await Promise.race([
      once(stdout, 'data'),
      once(stderr, 'data'),
      once(this.#server, 'close'),
    ]);
    return String(first).trim();
  }

  async stopServer(): Promise<void> {
    if (this.#server?.kill()) await once(this.#server, 'close');
    this.#server = undefined;
  }

  #spawn(line: string): ChildProcessWithoutNullStreams {
    const PATH = [join(this.#folder, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(
      delimiter,
    );
    // Without npx, a command that is not installed fails, and is never fetched from a registry.
    return spawn('sh', ['-c', line.replace(/^npx /, '')], {
      cwd: this.#folder,
      env: { PATH, HOME: this.#folder },
    });
  }
}
