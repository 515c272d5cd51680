import { StorageError } from '../basics/errors/storage-error.ts';
import type { PartLimits } from '../contract/native-uploads.ts';

/** The legal size nearest to the wanted one, and large enough for a known total. */
export function choosePartSize(
  limits: PartLimits,
  wanted: number | undefined,
  total: number | undefined,
): number {
  const { minPartSize, maxPartSize, defaultPartSize, partSizeStep = 1, maxParts } = limits;
  const needed = Math.ceil((total ?? 0) / maxParts);
  if (needed > maxPartSize) {
    throw new StorageError(
      'too-large',
      `This storage takes files of at most ${maxParts * maxPartSize} bytes.`,
    );
  }
  const size = Math.max(wanted ?? defaultPartSize, minPartSize, needed);
  return Math.min(Math.ceil(size / partSizeStep) * partSizeStep, maxPartSize);
}
