import type { CreateUploadOptions, FileInfo } from '@larder/file-storage';
import { mustBe, type Rules } from '@larder/file-storage/adapter';
import type { CorsOptions } from '../signed/cors.ts';
import type { OfferedFile } from './protocol.ts';

/** Where an upload goes, and the options of `createUpload` for it. */
export interface UploadGrant extends Omit<CreateUploadOptions, 'size'> {
  readonly path: string;
  /** The most bytes that the file may have. The default is 50 GiB, and `Infinity` lifts the limit. */
  readonly maxSize?: number;
}

type Awaitable<T> = T | Promise<T>;

export interface UploadHandlerOptions {
  /**
   * Decides whether an upload may begin, and where it goes. It is called once for each upload. To refuse, return a
   * `Response`, or `false` or nothing for a 403.
   */
  readonly authorize: (
    request: Request,
    file: OfferedFile,
  ) => Awaitable<UploadGrant | Response | false | null | undefined>;
  /**
   * Names the user who sent a request, or gives nothing for a 401. It is called for every request, and only the user who
   * began an upload can go on with it. Without it, anyone who has an upload's id can.
   */
  readonly identify?: (request: Request) => Awaitable<string | null | undefined>;
  /** Runs once the file is in place, before the page is told. It runs again if it throws or the answer is lost. */
  readonly onComplete?: (request: Request, file: FileInfo, offered: OfferedFile) => unknown;
  /** `false` sends every part through the handler. By default, parts go straight to the store where that is safe. */
  readonly direct?: boolean;
  /** Lets pages on other origins upload. They send no cookies, so identify them by a header. Off by default. */
  readonly cors?: CorsOptions;
  /** Takes the failures of the storage and of your functions, of which the client learns no details. The default logs them. */
  readonly onError?: (error: unknown, request: Request) => void;
}

export const RULES: Rules<UploadHandlerOptions> = {
  authorize: mustBe.function,
  identify: mustBe.function,
  onComplete: mustBe.function,
  direct: mustBe.flag,
  cors: { ...mustBe.object, expected: 'an object with origins' },
  onError: mustBe.function,
};
