import { basename, dirname, sep } from 'node:path';
import { StorageError } from '@larder/file-storage';
import type { Settings } from '../settings.ts';
import type { Step } from '../system/call-list.ts';
import type { Host } from '../system/host.ts';
import { type FilePath, filePathIn, joinPath, realPathOf } from './file-path.ts';
import { checkPath } from './keys.ts';
import { Volumes } from './volumes.ts';

/** A path, and the root that it is relative to. */
export interface PathInRoot {
  readonly root: Root;
  readonly path: string;
}

/** What has been learnt about a root. All its scoped views share it. */
interface Findings {
  readonly volumes: Volumes;
  realRoot?: string;
}

/** A root directory. Every key becomes a path here, so that none leads out of the root, or out of its scope. */
export class Root {
  readonly path: string;
  readonly settings: Settings;
  readonly host: Host;
  readonly volumes: Volumes;
  readonly #scopes: readonly string[];
  readonly #findings: Findings;

  constructor(
    settings: Settings,
    host: Host,
    scopes: readonly string[] = [],
    findings: Findings = { volumes: new Volumes() },
  ) {
    this.path = settings.root;
    this.settings = settings;
    this.host = host;
    this.volumes = findings.volumes;
    this.#scopes = scopes;
    this.#findings = findings;
  }

  /** The same root, in which a link must also stay inside whichever of these prefixes it is under. */
  withScopes(scopes: readonly string[] | undefined): Root {
    if (!scopes?.length || this.settings.followExternalLinks) return this;
    return new Root(this.settings, this.host, scopes.filter(Boolean), this.#findings);
  }

  /** Where a path leads. Its directory is inside the root. The file itself may still be a link: `follow` checks that. */
  async resolveFile(path: string): Promise<FilePath> {
    checkPath(path);
    const slash = path.lastIndexOf('/');
    const directory = slash === -1 ? this.path : await this.#directoryAt(path.slice(0, slash));
    return filePathIn(directory, path.slice(slash + 1));
  }

  /** What `resolveFile` gives if the path crosses no link, and the step that proves it. Needs an earlier `resolveFile`. */
  guessFile(path: string): { readonly file: FilePath; readonly proof?: Step } | undefined {
    checkPath(path);
    const slash = path.lastIndexOf('/');
    if (slash === -1) return { file: filePathIn(this.path, path) };
    const { realRoot } = this.#findings;
    if (realRoot === undefined) return undefined;
    const parent = path.slice(0, slash);
    const directory = nativePath(realRoot, parent);
    const proof: Step = ['resolvesTo', nativePath(this.path, parent), directory];
    return { file: filePathIn(directory, path.slice(slash + 1)), proof };
  }

  /** The directory that a prefix names, inside the root. */
  async resolveDirectory(prefix: string): Promise<string> {
    if (prefix === '') return this.path;
    const path = prefix.replace(/\/$/, '');
    checkPath(path);
    return this.#directoryAt(path);
  }

  /** Where a link ends. Refuses one that leads out of the root, or out of a scope that holds it. */
  async follow(link: string): Promise<FilePath> {
    const real = await realPathOf(link);
    await this.#checkInRoot(real);
    for (const scope of this.#scopes) {
      const realScope = await realPathOf(nativePath(this.path, scope));
      if (isInside(realScope, link) && !isInside(realScope, real)) throw leadsOut('scope');
    }
    return filePathIn(dirname(real), basename(real));
  }

  async #directoryAt(path: string): Promise<string> {
    const real = await realPathOf(nativePath(this.path, path));
    if (!isInside(this.#findings.realRoot, real)) await this.#checkInRoot(real);
    // A path that crossed no link is where its name says, so the usual call in a scope needs no second look.
    if (this.#scopes.length === 0 || real === nativePath(this.#findings.realRoot ?? this.path, path))
      return real;
    for (const scope of this.#scopes.filter((prefix) => path.startsWith(prefix))) {
      if (!isInside(await realPathOf(nativePath(this.path, scope)), real)) throw leadsOut('scope');
    }
    return real;
  }

  async #checkInRoot(real: string): Promise<void> {
    const { followExternalLinks } = this.settings;
    if (followExternalLinks ? this.#findings.realRoot : isInside(this.#findings.realRoot, real)) return;
    // The root may itself be a link, and point elsewhere by now.
    this.#findings.realRoot = await realPathOf(this.path);
    if (!followExternalLinks && !isInside(this.#findings.realRoot, real)) throw leadsOut('root');
  }
}

function nativePath(directory: string, key: string): string {
  return joinPath(directory, sep === '/' ? key : key.replaceAll('/', sep));
}

function isInside(directory: string | undefined, path: string): boolean {
  return directory !== undefined && (path === directory || path.startsWith(joinPath(directory, '')));
}

function leadsOut(limit: 'root' | 'scope'): StorageError {
  const message = `A symbolic link on the path leads out of the ${limit}. Set followExternalLinks to allow that.`;
  return new StorageError('invalid-path', message);
}
