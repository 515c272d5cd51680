import { describe } from 'vitest';
import { adonisListing } from './adonis.ts';
import { adonisDriver, adonisVisibility } from './adonis-driver.ts';
import { flydriveCalls, flydriveVisibility } from './flydrive.ts';
import { FLYSTORAGE_APIS, flystorageCalls, flystorageVisibility } from './flystorage.ts';
import { minimajsCalls } from './minimajs.ts';

/** What the four libraries document, on any store. `open` gives an empty adapter for one test. */
export function documentedCalls(open) {
  describe.each(FLYSTORAGE_APIS)('Flystorage, on $name', (api) => flystorageCalls(open, api));
  describe('the AdonisJS listing', () => adonisListing(open));
  describe('the AdonisJS driver', () => adonisDriver(open));
  describe('Flydrive', () => flydriveCalls(open));
  describe('minimajs', () => minimajsCalls(open));
}

/** The rest, which needs a visibility for each file. */
export function documentedVisibility(open) {
  describe.each(FLYSTORAGE_APIS)("Flystorage's visibility, on $name", (api) =>
    flystorageVisibility(open, api),
  );
  describe("AdonisJS's visibility", () => adonisVisibility(open));
  describe("Flydrive's visibility", () => flydriveVisibility(open));
}
