import { wrap, type Remote } from 'comlink'
import { onScopeDispose } from 'vue'
import type { DocumentWorker } from './worker.ts'

export type WithWorker = <Result>(
  work: (worker: Remote<DocumentWorker>) => Promise<Result>,
) => Promise<Result>

/** Documents are read and written off the main thread. The worker starts when it is first needed, and ends with its component. */
export function useDocumentWorker(): WithWorker {
  let running: { worker: Worker; remote: Remote<DocumentWorker>; failed: Promise<never> } | undefined
  onScopeDispose(() => running?.worker.terminate())
  return (work) => {
    if (!running) {
      const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
      const failed = new Promise<never>((_, reject) => {
        worker.onerror = () => {
          running = undefined
          reject(
            new Error(
              'The part of the page that reads files could not be loaded. Reload once you are online.',
            ),
          )
        }
      })
      running = { worker, remote: wrap<DocumentWorker>(worker), failed }
    }
    return Promise.race([work(running.remote), running.failed])
  }
}
