/** How to make and mount one kind of volume. */
export interface Recipe {
  readonly programs: readonly string[];
  /** The Debian packages that have those programs. */
  readonly packages: string;
  /** Runs as root, in a directory that holds a sparse file, `image`, and two empty folders, `backing` and `volume`. */
  readonly script: string;
}

export type VolumeName = 'exfat' | 'ntfs' | 'old-ext4' | 'modeless-share' | 'foreign-share';

export const RECIPES: Readonly<Record<VolumeName, Recipe>> = {
  // Ignores case, and has no hard links, symbolic links, modes, fine times or stable inodes.
  exfat: {
    programs: ['mkfs.exfat', 'mount.exfat-fuse', 'losetup'],
    packages: 'exfatprogs exfat-fuse',
    // A loop device that is detached while in use goes when its volume is unmounted.
    script: `
      mkfs.exfat -c 4K image
      loop=$(losetup --find --show image)
      trap 'losetup --detach "$loop"' EXIT
      mount.exfat-fuse "$loop" volume`,
  },
  // Ignores case, lists names in lower case, and has no modes.
  ntfs: {
    programs: ['mkntfs', 'lowntfs-3g'],
    packages: 'ntfs-3g',
    script: `
      mkntfs --force --quick image
      lowntfs-3g -o ignore_case image volume`,
  },
  // Keeps times to the second, has no birth times, and has a lost+found that only root may read.
  'old-ext4': {
    programs: ['mkfs.ext4'],
    packages: 'e2fsprogs',
    script: `
      mkfs.ext4 -q -I 128 image
      mount -o loop image volume
      chmod 777 volume`,
  },
  // Shows every file as open to all, and answers chmod with a success that changes nothing.
  'modeless-share': {
    programs: ['bindfs'],
    packages: 'bindfs',
    script: 'bindfs --chmod-ignore --perms=a+rwX backing volume',
  },
  // Shows every file as root's and open to all, so another user may write files but not set their modes or times.
  'foreign-share': {
    programs: ['bindfs'],
    packages: 'bindfs',
    script: 'bindfs --force-user=root --perms=a+rwX backing volume',
  },
};

export const VOLUME_NAMES: readonly VolumeName[] = Object.keys(RECIPES) as VolumeName[];
