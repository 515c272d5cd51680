import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, mkdtemp, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RECIPES, type VolumeName } from './recipes.ts';
import { IS_ROOT } from './user.ts';

export interface Volume {
  readonly name: VolumeName;
  /** Where it is mounted. Every user may write there. */
  readonly path: string;
  /** Makes a new, empty directory on the volume, in which every user may write. */
  directory(): Promise<string>;
  unmount(): Promise<void>;
}

/** This machine lacks what a volume needs. A mount that is tried and fails is an ordinary error. */
export class VolumeUnavailable extends Error {
  override readonly name = 'VolumeUnavailable';
}

const SYSTEM_PATH = ['/usr/local/sbin', '/usr/local/bin', '/usr/sbin', '/usr/bin', '/sbin', '/bin'];

// The keeper's input closes when this process asks for that or dies, even by SIGKILL. The keeper then unmounts the
// volume, which ends its FUSE process and frees its loop device, and removes the directory.
const KEEPER = `
PATH=${SYSTEM_PATH.join(':')}
trap '' HUP INT TERM PIPE
cd "$1" || exit
chmod 755 . && mkdir -m 777 backing volume && truncate --size=512M image
if sh -ec "$2" >log 2>&1 </dev/null; then echo mounted; else cat log; fi
exec >/dev/null
read -r _
umount --lazy volume
cd / && rm -rf --one-file-system "$1"
`;

/** Mounts a new, empty volume of 512 MiB. It does not outlive this process. */
export async function mountVolume(name: VolumeName): Promise<Volume> {
  checkMachine(name);
  const home = await realpath(await mkdtemp(join(tmpdir(), 'larder-volume-')));
  const command = ['/bin/sh', '-c', KEEPER, 'larder-keeper', home, RECIPES[name].script];
  const [program, ...args] = IS_ROOT ? command : ['sudo', '--non-interactive', ...command];
  const keeper = spawn(program as string, args, { detached: true, stdio: ['pipe', 'pipe', 'ignore'] });
  const exited = once(keeper, 'exit');
  async function unmount(): Promise<void> {
    keeper.stdin.destroy();
    await exited;
  }

  const outcome = await Promise.race([once(keeper.stdout, 'data').then(String), exited.then(String)]);
  if (outcome.trim() !== 'mounted') {
    await unmount();
    throw new Error(`The ${name} volume could not be mounted: ${outcome}`);
  }
  const path = join(home, 'volume');
  return { name, path, directory: () => openDirectoryIn(path), unmount };
}

async function openDirectoryIn(parent: string): Promise<string> {
  const directory = await mkdtemp(join(parent, 'test-'));
  // A volume that refuses modes has every directory open already.
  await chmod(directory, 0o777).catch(() => undefined);
  return directory;
}

function checkMachine(name: VolumeName): void {
  const { programs, packages } = RECIPES[name];
  if (process.platform !== 'linux') throw new VolumeUnavailable('Test volumes are mounted on Linux only.');
  if (!IS_ROOT && !process.env.CI) throw new VolumeUnavailable('Only root can mount test volumes.');
  const device = ['/dev/fuse', '/dev/loop-control'].find((path) => !existsSync(path));
  if (device) throw new VolumeUnavailable(`This machine has no ${device}.`);
  const missing = programs.find(
    (program) => !SYSTEM_PATH.some((folder) => existsSync(join(folder, program))),
  );
  if (missing) throw new VolumeUnavailable(`${missing} is missing. To get it: apt-get install ${packages}`);
}
