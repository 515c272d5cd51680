import type { Transform } from 'node:stream';
import zlib, { type Zlib } from 'node:zlib';

export type CompressionAlgorithm = 'gzip' | 'deflate' | 'brotli';
export type ZlibStream = Transform & Zlib;

export interface Codec {
  readonly defaultLevel: number;
  readonly highestLevel: number;
  compressor(level: number): ZlibStream;
  decompressor(): ZlibStream;
}

/** Each chunk of output costs a trip to the thread pool, and zlib's default is a quarter of this. */
const chunkSize = 64 * 1024;

export const CODECS: Readonly<Record<CompressionAlgorithm, Codec>> = {
  gzip: {
    defaultLevel: 6,
    highestLevel: 9,
    compressor: (level) => zlib.createGzip({ level, chunkSize }),
    decompressor: () => zlib.createGunzip({ chunkSize }),
  },
  deflate: {
    defaultLevel: 6,
    highestLevel: 9,
    compressor: (level) => zlib.createDeflate({ level, chunkSize }),
    decompressor: () => zlib.createInflate({ chunkSize }),
  },
  brotli: {
    // Brotli's own default, 11, is too slow for a write that someone waits for.
    defaultLevel: 4,
    highestLevel: 11,
    compressor(level) {
      const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: level };
      const stream = zlib.createBrotliCompress({ params, chunkSize });
      // Ends the header on a whole byte, where the signature can follow it.
      stream.flush();
      return stream;
    },
    decompressor: () => zlib.createBrotliDecompress({ chunkSize }),
  },
};
