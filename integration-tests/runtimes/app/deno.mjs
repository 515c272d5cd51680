import { LocalStorageAdapter } from '@larder/local-fs';
import { createApp, settings } from './app.mjs';

const app = createApp({ disk: [new LocalStorageAdapter(settings.root)] });

Deno.serve({ hostname: '127.0.0.1', port: Number(new URL(settings.origin).port) }, app);
