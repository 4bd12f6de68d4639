import { reporterFor, type Logger } from '../../node/log.ts'
import type { Services } from '../services.ts'
import type { Hooks } from './types.ts'

/** Reports to the logger and to `onError`. Both are other people's code, and a report never throws. */
export function reportTo(logger: Logger, { onError }: Hooks): Services['report'] {
  const log = reporterFor({
    error(details, message) {
      // A logger that fails leaves nowhere to say so.
      new Promise((resolve) => resolve(logger.error(details, message))).catch(() => undefined)
    },
  })
  return (error) => {
    log(error)
    if (onError)
      Promise.resolve()
        .then(() => onError(error))
        .catch(log)
  }
}
