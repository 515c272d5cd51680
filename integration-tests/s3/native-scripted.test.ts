// The scripted tests again, over the transport that has no SDK.
import { describe } from 'vitest';
import { useNativeAdapter } from './test/scripted.ts';

useNativeAdapter();

describe('compatible stores', () => import('./scripted-compatibles.test.ts'));
describe('copies', () => import('./scripted-copies.test.ts'));
describe('errors', () => import('./scripted-errors.test.ts'));
describe('public access', () => import('./scripted-public-access.test.ts'));
describe('Unicode', () => import('./scripted-unicode.test.ts'));
describe('uploads', () => import('./scripted-uploads.test.ts'));
describe('visibility', () => import('./scripted-visibility.test.ts'));
