import { defineConfig, type PlaywrightTestConfig } from '@playwright/test'
import { installedBrowser, installedFirefox } from './scripts/browser.ts'

const ENGINES: Record<string, (() => PlaywrightTestConfig['use']) | undefined> = {
  chromium: () => ({
    launchOptions: {
      executablePath: installedBrowser(),
      // A name that is neither localhost nor HTTPS gives the page what a LAN address would.
      args: [
        '--host-resolver-rules=MAP cofill.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ],
    },
  }),
  // This channel drives an ordinary Firefox, through WebDriver BiDi.
  firefox: () => ({
    browserName: 'firefox',
    channel: 'moz-firefox',
    // Each person's window has to keep its own focus, as on a machine of their own.
    launchOptions: {
      executablePath: installedFirefox(),
      firefoxUserPrefs: { 'focusmanager.testmode': true },
    },
  }),
  webkit: () => ({ browserName: 'webkit' }),
}
const engine = process.env.COFILL_ENGINE?.toLowerCase() || 'chromium'
const use = ENGINES[engine]?.()
if (!use) throw new Error(`COFILL_ENGINE must be one of ${Object.keys(ENGINES).join(', ')}.`)

// Each test starts a server of its own from `dist`, so build first. `pnpm test` does.
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  // Many tests wait for a timer, so two cores keep three busy.
  workers: 3,
  forbidOnly: !!process.env.CI,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  grep: engine === 'chromium' ? undefined : /@main/,
  // Each new browser would first fetch every file of the page. Tests that go offline allow the worker that does that.
  use: { serviceWorkers: 'block', actionTimeout: 15_000, locale: 'en-GB', ...use },
})
