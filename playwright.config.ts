import { defineConfig } from '@playwright/test'
import { installedBrowser } from './scripts/browser.ts'

// Each test starts a server of its own from `dist`, so build first. `pnpm test` does.
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    actionTimeout: 15_000,
    locale: 'en-GB',
    launchOptions: {
      executablePath: installedBrowser(),
      // A name that is neither localhost nor HTTPS gives the page what a LAN address would.
      args: [
        '--host-resolver-rules=MAP cofill.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ],
    },
  },
})
