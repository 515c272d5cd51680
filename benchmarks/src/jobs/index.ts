import type { CloudName } from '../contenders/client.ts';
import { type Contender, LIBRARIES } from '../contenders/index.ts';
import { MiB } from '../contents.ts';
import { deleteTree, listNames, listSizes, pageOneDirectory, syncTree } from './directories.ts';
import { importLibrary, importS3 } from './importing.ts';
import type { Job, Target, Work } from './job.ts';
import { readStream, readWhole, writeStream } from './large-files.ts';
import { sendRest, sendWhole } from './resumable-uploads.ts';
import { overwriteSmall, readSmall, statSmall, writeSmall } from './small-files.ts';
import { syncDown, syncDownAgain, syncRoundTrip, syncUp, syncUpAgain } from './syncs.ts';

type Row = readonly [name: string, title: string, work: Work, size: number, target?: Target];

function jobs(shared: Pick<Job, 'store' | 'rounds' | 'limitMs' | 'contenders'>, rows: readonly Row[]): Job[] {
  return rows.map(([name, title, work, size, target]) => ({ ...shared, name, title, work, size, target }));
}

function allBut(...absent: Contender[]): Contender[] {
  return LIBRARIES.filter((contender) => !absent.includes(contender));
}

const DISK = jobs({ store: 'disk', rounds: 15, contenders: LIBRARIES }, [
  ['disk/write', 'Disk: write 5,000 files of 4 KiB', writeSmall, 5000, { ratio: 1, rival: 'Flydrive' }],
  ['disk/overwrite', 'Disk: replace 1,000 of them', overwriteSmall, 1000, { ratio: 1.5, rival: 'Flydrive' }],
  ['disk/read', 'Disk: read 5,000 files of 4 KiB', readSmall, 5000, { ratio: 0.9, rival: 'bare' }],
  [
    'disk/stream-in',
    'Disk: write a 512 MiB stream',
    writeStream,
    512 * MiB,
    { ratio: 0.85, rival: 'bare', peakMb: 120 },
  ],
  ['disk/stream-out', 'Disk: read it as a stream', readStream, 512 * MiB, { ratio: 0.5, rival: 'bare' }],
]);

// On Node 20, Flystorage's deep listing leaves files out.
const DISK_LISTINGS = jobs({ store: 'disk', rounds: 15, contenders: allBut('Flystorage') }, [
  ['disk/names', 'Disk: list 20,000 names', listNames, 20_000, { ratio: 1, rival: 'OpenDAL' }],
  ['disk/sizes', 'Disk: list them with sizes', listSizes, 20_000, { ratio: 0.1, rival: 'files-sdk' }],
]);

const DISK_DELETE = jobs({ store: 'disk', rounds: 15, contenders: LIBRARIES }, [
  ['disk/delete', 'Disk: delete that tree', deleteTree, 20_000, { ratio: 1.1, rival: 'bare' }],
]);

function cloudJobs(store: CloudName, label: string, contenders: readonly Contender[]): Job[] {
  const likeSdk: Target = { ratio: 1.05, rival: 'bare' };
  const oneRequestEach: Target = { ...likeSdk, requests: 400 };
  const large = 128 * MiB;
  return jobs({ store, rounds: 15, contenders }, [
    [`${store}/write`, `${label}: write 400 files of 4 KiB`, writeSmall, 400, oneRequestEach],
    [`${store}/read`, `${label}: read them`, readSmall, 400, oneRequestEach],
    [`${store}/stat`, `${label}: stat them`, statSmall, 400, oneRequestEach],
    [
      `${store}/upload`,
      `${label}: upload 128 MiB`,
      writeStream,
      large,
      { ratio: 1, rival: 'best peer', peakMb: 200 },
    ],
    [
      `${store}/download`,
      `${label}: read 128 MiB whole`,
      readWhole,
      large,
      { ratio: 0.35, rival: 'best peer', peakMb: 264 },
    ],
    [`${store}/list`, `${label}: list 2,500 files`, listNames, 2500, likeSdk],
    [`${store}/delete`, `${label}: delete them`, deleteTree, 2500, likeSdk],
  ]);
}

// fake-gcs-server refuses OpenDAL's multipart uploads and its batches.
const GCS = cloudJobs('gcs', 'GCS', allBut('Flystorage')).map((job) =>
  job.work === writeStream || job.work === deleteTree
    ? { ...job, contenders: allBut('Flystorage', 'OpenDAL') }
    : job,
);

const LIKE_OPENDAL: Target = { subject: 'no-SDK', ratio: 1.05, rival: 'OpenDAL', requests: 400 };
const LIKE_SDK: Target = { subject: 'no-SDK', ratio: 1, rival: 'Larder', inLessMemory: true };

/** The jobs of `@larder/s3`. In these, Larder is the adapter with the SDK. */
export const NO_SDK_JOBS: readonly Job[] = [
  ...jobs({ store: 's3', rounds: 15, contenders: ['no-SDK', 'Larder', 'OpenDAL'] }, [
    ['no-sdk/write', 'S3, no SDK: write 400 files of 4 KiB', writeSmall, 400, LIKE_OPENDAL],
    ['no-sdk/read', 'S3, no SDK: read them', readSmall, 400, LIKE_OPENDAL],
    ['no-sdk/stat', 'S3, no SDK: stat them', statSmall, 400, LIKE_OPENDAL],
    [
      'no-sdk/list',
      'S3, no SDK: list 2,500 files',
      listNames,
      2500,
      { subject: 'no-SDK', ratio: 1.2, rival: 'OpenDAL' },
    ],
  ]),
  ...jobs({ store: 's3', rounds: 15, contenders: ['no-SDK', 'Larder'] }, [
    ['no-sdk/upload', 'S3, no SDK: upload 128 MiB', writeStream, 128 * MiB, LIKE_SDK],
    ['no-sdk/download', 'S3, no SDK: read 128 MiB whole', readWhole, 128 * MiB, LIKE_SDK],
    [
      'no-sdk/import',
      'S3, no SDK: import it with the core',
      importS3,
      1,
      { subject: 'no-SDK', ratio: 0.35, rival: 'Larder' },
    ],
  ]),
];

function syncJobs(store: CloudName, label: string): Job[] {
  const target: Target = { ratio: 1.5, rival: 'rclone' };
  return jobs({ store, rounds: 15, contenders: ['Larder', 'rclone'] }, [
    [`sync/${store}/up`, `${label}: sync 2,000 files of 4 KiB up`, syncUp, 2000, target],
    [`sync/${store}/up-again`, `${label}: sync them up again, unchanged`, syncUpAgain, 2000, target],
    [`sync/${store}/down`, `${label}: sync them down`, syncDown, 2000, target],
    [`sync/${store}/down-again`, `${label}: sync them down again, unchanged`, syncDownAgain, 2000, target],
  ]);
}

/** The jobs of the command. */
export const SYNC_JOBS: readonly Job[] = [
  ...syncJobs('s3', 'S3'),
  ...syncJobs('azure', 'Azure'),
  ...syncJobs('gcs', 'GCS'),
];

const encrypt: Work = { begin: async (setting) => (await import('./ciphers.ts')).beginEncrypting(setting) };
const decrypt: Work = { begin: async (setting) => (await import('./ciphers.ts')).beginDecrypting(setting) };

/** At least 70% of the bare rate. */
const CIPHER_TARGET: Target = { ratio: 1.43, rival: 'bare' };

export const RESUMABLE_JOBS: readonly Job[] = [
  ...jobs({ store: 's3', rounds: 15, contenders: ['Larder', 'write'] }, [
    [
      'resumable/send',
      'S3: resumable upload of 128 MiB',
      sendWhole,
      128 * MiB,
      { ratio: 1.15, rival: 'write' },
    ],
    [
      'resumable/resume',
      'S3: resume it after half was sent',
      sendRest,
      128 * MiB,
      { ratio: 0.75, rival: 'write' },
    ],
  ]),
  ...jobs({ store: 's3', rounds: 1, limitMs: 600_000, contenders: ['Larder', 'write'] }, [
    [
      'resumable/large',
      'S3: resumable upload of 2 GiB',
      sendWhole,
      2048 * MiB,
      { ratio: 1.15, rival: 'write', peakMb: 200 },
    ],
  ]),
];

/** The jobs of the table. */
export const JOBS: readonly Job[] = [
  ...DISK,
  ...DISK_LISTINGS,
  ...DISK_DELETE,
  ...cloudJobs('s3', 'S3', LIBRARIES),
  ...NO_SDK_JOBS,
  ...cloudJobs('azure', 'Azure', allBut('Flydrive')),
  ...GCS,
  ...SYNC_JOBS,
  ...RESUMABLE_JOBS,
  ...jobs({ store: 'disk', rounds: 15, contenders: ['Larder', 'bare'] }, [
    ['cipher/encrypt', 'Encrypt 256 MiB', encrypt, 256 * MiB, CIPHER_TARGET],
    ['cipher/decrypt', 'Decrypt 256 MiB', decrypt, 256 * MiB, CIPHER_TARGET],
  ]),
  ...jobs({ store: 'disk', rounds: 15, contenders: allBut('bare') }, [
    ['import', 'Import the core and the disk', importLibrary, 1, { ratio: 1, rival: 'Flystorage' }],
  ]),
];

const HOUR = 3_600_000;

/** Each is run at its size and at ten times that. */
export const GROWTH_JOBS: readonly Job[] = [
  ...jobs({ store: 'disk', rounds: 1, limitMs: HOUR, contenders: ['Larder'] }, [
    ['growth/names', 'Disk: list 20,000 names', listNames, 20_000],
    ['growth/sizes', 'Disk: list 20,000 files with sizes', listSizes, 20_000],
    ['growth/pages', 'Disk: page one directory of 20,000, by 100', pageOneDirectory, 20_000],
    ['growth/sync', 'Disk: sync 20,000 files', syncTree, 20_000],
    ['growth/delete', 'Disk: delete 20,000 files', deleteTree, 20_000],
    ['growth/stream-in', 'Disk: write a 512 MiB stream', writeStream, 512 * MiB],
    ['growth/stream-out', 'Disk: read a 512 MiB stream', readStream, 512 * MiB],
  ]),
  ...jobs({ store: 's3', rounds: 1, limitMs: HOUR, contenders: ['Larder'] }, [
    ['growth/upload', 'S3: upload 512 MiB', writeStream, 512 * MiB],
    ['growth/sync-s3', 'S3: `larder sync` 20,000 files up and down, twice each', syncRoundTrip, 20_000],
  ]),
];

export const ALL_JOBS: readonly Job[] = [...JOBS, ...GROWTH_JOBS];
