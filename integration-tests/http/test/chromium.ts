import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, onTestFinished, test } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const MISSING = 'There is no Chromium on PATH.\nTo get it: sudo apt-get install chromium';
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** A `describe` with a browser. `define` gets a function that opens a page for the length of one test. */
export function describeInChromium(title, define) {
  describe(title, () => {
    if (!executablePath) {
      if (process.env.CI) throw new Error(MISSING);
      process.stderr.write(`\nSKIPPED: ${title}\n${MISSING}\n\n`);
      return test('needs Chromium', (context) => context.skip(MISSING));
    }
    let browser: Browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: OFFLINE, timeout: 0 });
    });
    afterAll(() => browser?.close());
    return define(async (url, options) => {
      const page = await browser.newPage(options);
      onTestFinished(() => page.close());
      page.setDefaultTimeout(60_000);
      await page.goto(url);
      return page;
    });
  });
}

/** Gives a function that sets how many bytes the page can send in a second. -1 lifts the limit. */
export async function throttle(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  const others = { offline: false, latency: 0, downloadThroughput: -1 };
  return (uploadThroughput) =>
    session.send('Network.emulateNetworkConditions', { ...others, uploadThroughput });
}
