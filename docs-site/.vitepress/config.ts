import { type DefaultTheme, defineConfig } from 'vitepress';

const pages = (links: Record<string, string>): { text: string; link: string }[] =>
  Object.entries(links).map(([text, link]) => ({ text, link }));

/** A folded group, which opens when the reader is on one of its pages. */
const group = (text: string, links: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  collapsed: true,
  items: pages(links),
});

const guide = pages({
  'Get started': '/guide/getting-started',
  'Upload from a form': '/guide/form-uploads',
  'Serve and download': '/guide/serving',
  'Presigned URLs': '/guide/presigned-urls',
  'Large and resumable uploads': '/guide/large-uploads',
  'Deploy or back up a folder': '/guide/sync',
  'Encrypt files': '/guide/encryption',
  'Test your code': '/guide/testing',
  'Use a web framework': '/guide/frameworks',
  'Go to production': '/guide/production',
  Troubleshooting: '/guide/troubleshooting',
});

const reference = [
  group('Files', {
    'Writing and reading': '/reference/files',
    'Paths and scopes': '/reference/paths',
    Listings: '/reference/listings',
    'Copying and syncing': '/reference/copying',
    'Large files': '/reference/large-files',
    'Resumable uploads': '/reference/resumable-uploads',
    Visibility: '/reference/visibility',
    Errors: '/reference/errors',
    Limits: '/reference/limits',
  }),
  group('The web', {
    URLs: '/reference/urls',
    'Forms and multer': '/reference/forms',
    'HTTP handlers': '/reference/http',
    'Browser and tus uploads': '/reference/resumable-http',
  }),
  group('Adapters', {
    'What each can do': '/adapters/',
    Disk: '/adapters/disk',
    Memory: '/adapters/memory',
    'Amazon S3': '/adapters/s3',
    'Google Cloud Storage': '/adapters/gcs',
    'Azure Blob Storage': '/adapters/azure',
    'Writing an adapter': '/reference/writing-an-adapter',
  }),
  group('Tools and runtimes', {
    Plugins: '/reference/plugins',
    'Command line': '/reference/cli',
    'Fakes and faults': '/reference/testing',
    'CommonJS and Jest': '/reference/commonjs',
    'Workers, Deno and Bun': '/reference/runtimes',
  }),
  group('Other libraries', {
    Comparison: '/reference/comparison',
    Benchmarks: '/benchmarks',
    'From Flystorage': '/migrating/flystorage',
    'From Flydrive': '/migrating/flydrive',
    'From minimajs': '/migrating/minimajs',
    'From AdonisJS 5': '/migrating/adonis',
  }),
  group('Stored formats', {
    'Files and metadata': '/formats/',
    Plugins: '/formats/plugins',
    'Resumable uploads': '/formats/uploads',
  }),
  group('Contributing', {
    'Test servers': '/contributing/test-servers',
    Releasing: '/contributing/releasing',
  }),
  { text: 'API', link: '/api/' },
];

export default defineConfig({
  title: 'Larder',
  description: 'File storage for Node.js: one API for a disk, Amazon S3, Google Cloud Storage and Azure',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'Reference', link: '/reference/files', activeMatch: '^/(reference|adapters|formats)/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: [
      { text: 'Guide', items: guide },
      { text: 'Reference', items: reference },
    ],
  },
});
