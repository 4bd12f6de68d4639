import { CofillError } from '../model/errors.ts'
import type { SyncEngine } from './engine.ts'

/** Resolves when the server is done with every command so far. Waits through reconnects; rejects on a stop. */
export function settled(engine: SyncEngine): Promise<void> {
  const isDone = engine.mark()
  return new Promise((resolve, reject) => {
    const check = (): void => {
      const { state, failure } = engine.status
      if (isDone()) resolve()
      else if (state === 'stopped' && failure) reject(new CofillError(failure))
      else return
      for (const stop of stops) stop()
    }
    const stops = [engine.on('status', check), engine.on('change', check)]
    check()
  })
}
