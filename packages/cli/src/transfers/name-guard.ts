import { quote } from '@larder/file-storage/adapter';
import { type Context, usageError } from '../command-line/command.ts';
import type { Location } from '../locations/location.ts';

/**
 * Keeps one source of `cp` or `mv` from replacing another in the target directory. Each source is a call of its own, so
 * the library cannot see the clash. Call the guard before each transfer.
 */
export function nameGuard({ storages }: Context): (source: Location, destination: Location) => Promise<void> {
  const earlier = new Map<string, Location[]>();
  return async (source, destination) => {
    if (source.name === '') return;
    const folded = source.name.normalize('NFKD').toLowerCase().toUpperCase();
    const similar = earlier.get(folded) ?? [];
    // Names that differ only in case or Unicode form are one name on some disks. The second then already exists.
    const clash =
      similar.find(({ name }) => name === source.name) ??
      (similar.length > 0 && (await storages.typeOf(destination)) ? similar[0] : undefined);
    if (clash) {
      throw usageError(
        `${quote(source.label)} could replace the earlier source ${quote(clash.label)} in the target. Give it another target.`,
      );
    }
    earlier.set(folded, [...similar, source]);
  };
}
