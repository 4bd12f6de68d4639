import { chromium } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'

/** The headless shell starts a page in half the time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]
const APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

export const PLAYWRIGHT_CLI = createRequire(import.meta.url).resolve('@playwright/test/cli')

function onPath(commands: string[]): string[] {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => commands.map((name) => join(folder, name)))
}

/** Without one on the path, Playwright looks in the usual places. */
export function installedFirefox(): string | undefined {
  return onPath(['firefox', 'firefox-esr']).find((path) => existsSync(path))
}

/** The browser in `COFILL_BROWSER`, else one that is installed. */
export function installedBrowser(): string | undefined {
  const named = process.env.COFILL_BROWSER
  if (named && !existsSync(named)) throw new Error(`COFILL_BROWSER is ${named}, and there is no such file.`)
  return named || [chromium.executablePath(), ...onPath(COMMANDS), ...APPS].find((path) => existsSync(path))
}

/** The path of a Chromium. Where none is installed, the one that comes through npm, or else Playwright's download. */
export async function provideBrowser(): Promise<string> {
  const installed = installedBrowser()
  if (installed) return installed
  if (process.platform === 'linux' && process.arch === 'x64') {
    return (await import('@sparticuz/chromium')).default.executablePath()
  }
  execFileSync(process.execPath, [PLAYWRIGHT_CLI, 'install', 'chromium'], { stdio: 'inherit' })
  return chromium.executablePath()
}
