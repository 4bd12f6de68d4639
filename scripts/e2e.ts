// Finds or provides a browser, and runs Playwright against the build. Arguments go on to Playwright.
import { spawnSync } from 'node:child_process'
import { PLAYWRIGHT_CLI, provideBrowser } from './browser.ts'

const env = { ...process.env, COFILL_BROWSER: await provideBrowser() }
const { status } = spawnSync(process.execPath, [PLAYWRIGHT_CLI, 'test', ...process.argv.slice(2)], {
  env,
  stdio: 'inherit',
})
process.exitCode = status ?? 1
