import type { Platform } from './ports.ts'

// Browsers, also on a plain-HTTP address, and Node both have these three.
declare const crypto: { getRandomValues(bytes: Uint8Array): Uint8Array }
declare function setTimeout(task: () => void, ms: number): unknown
declare function clearTimeout(timer: unknown): void

export const realPlatform: Platform = {
  after(ms, task) {
    const timer = setTimeout(task, ms)
    return () => clearTimeout(timer)
  },
  randomBytes: (count) => crypto.getRandomValues(new Uint8Array(count)),
}
