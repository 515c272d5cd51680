import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { foldPath } from '../copy/spellings.ts';
import type { DirectoryJob } from './directory-job.ts';
import { isPresent, within } from './directory-job.ts';
import { TreeReader } from './tree-reader.ts';

/**
 * Protects what is excluded in one directory of the target from a source's name that is spelt differently. On a disk
 * that ignores case, `config.json` would otherwise replace an excluded `Config.json`.
 */
export class ExcludedTargets {
  readonly #job: DirectoryJob;
  /** As the target spells it, since that is what the patterns are matched against. */
  readonly #directory: string;
  #spellings: Promise<Map<string, string>> | undefined;

  constructor(job: DirectoryJob, directory: string) {
    this.#job = job;
    this.#directory = directory;
  }

  /** Takes a name that the target may hold under another spelling, and throws if that one is excluded. */
  async check(name: string): Promise<void> {
    const path = await this.#pathInTarget(name);
    if (path === undefined || !this.#job.filter.excludes(path)) return;
    const fault = `The target takes this name for ${quote(path)}, which is excluded and so was left alone.`;
    throw new StorageError('already-exists', `${fault} Rename one of the two, or exclude both.`);
  }

  async below(name: string, isRespelt: boolean): Promise<ExcludedTargets> {
    const path = isRespelt ? await this.#pathInTarget(name) : undefined;
    return new ExcludedTargets(this.#job, path ?? this.#directory + name);
  }

  async #pathInTarget(name: string): Promise<string | undefined> {
    const { to, options, call } = this.#job;
    if (options.exclude === undefined) return undefined;
    this.#spellings ??= this.#listSpellings();
    const spelling = (await this.#spellings).get(foldPath(name));
    if (spelling === undefined) return undefined;
    return (await isPresent(within(to, this.#directory + name), call))
      ? this.#directory + spelling
      : undefined;
  }

  /** Keeps only what is excluded, and the directories, which may hold such a thing. */
  async #listSpellings(): Promise<Map<string, string>> {
    const { to, filter, call } = this.#job;
    const spellings = new Map<string, string>();
    for await (const { name } of new TreeReader(within(to, this.#directory), call, true).entriesOf('')) {
      if (isDirectoryKey(name) || filter.excludes(this.#directory + name))
        spellings.set(foldPath(name), name);
    }
    return spellings;
  }
}
