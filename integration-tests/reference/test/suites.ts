import { describe } from 'vitest';
import { adonisListing } from './adonis.ts';
import { flydriveCalls, flydriveVisibility } from './flydrive.ts';
import { flystorageCalls, flystorageVisibility } from './flystorage.ts';
import { minimajsCalls } from './minimajs.ts';

/** What the four libraries document, on any store. `open` gives an empty adapter for one test. */
export function documentedCalls(open) {
  describe('Flystorage', () => flystorageCalls(open));
  describe('the AdonisJS listing', () => adonisListing(open));
  describe('Flydrive', () => flydriveCalls(open));
  describe('minimajs', () => minimajsCalls(open));
}

/** The rest, which needs a visibility for each file. */
export function documentedVisibility(open) {
  describe("Flystorage's visibility", () => flystorageVisibility(open));
  describe("Flydrive's visibility", () => flydriveVisibility(open));
}
