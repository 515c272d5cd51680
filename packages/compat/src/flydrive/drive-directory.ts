import { lastSegment } from './keys.ts';

/** A directory in a listing. */
export class DriveDirectory {
  readonly isFile = false as const;
  readonly isDirectory = true as const;
  /** With no slash at either end. */
  readonly prefix: string;
  readonly name: string;

  constructor(prefix: string) {
    this.prefix = prefix;
    this.name = lastSegment(prefix);
  }
}
