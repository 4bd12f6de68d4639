import { StartupError } from '../../node/startup-error.ts'
import type { Hooks } from './types.ts'

const LONGEST_TIMEOUT_MS = 600_000

/** A caller in plain JavaScript has no type checker, and should not find out at the first keystroke. */
export function checkHooks({ hookTimeoutMs: timeout, ...hooks }: Hooks): void {
  for (const [name, hook] of Object.entries(hooks)) {
    if (hook !== undefined && typeof hook !== 'function')
      throw new StartupError(`${name} must be a function.`)
  }
  if (timeout !== undefined && !(Number.isInteger(timeout) && timeout > 0 && timeout <= LONGEST_TIMEOUT_MS)) {
    throw new StartupError(`hookTimeoutMs must be a whole number from 1 to ${LONGEST_TIMEOUT_MS}.`)
  }
}
