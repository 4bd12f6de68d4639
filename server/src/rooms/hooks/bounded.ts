import type { Hooks } from './types.ts'

const DEFAULT_TIMEOUT_MS = 5_000

/** Runs a hook, and rejects if it throws or takes too long. What it does after that is ignored. */
export async function bounded<Result>(
  name: keyof Hooks,
  { hookTimeoutMs = DEFAULT_TIMEOUT_MS }: Hooks,
  call: () => Result | PromiseLike<Result>,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(
      () => reject(new Error(`The ${name} hook did not finish within ${hookTimeoutMs} ms.`)),
      hookTimeoutMs,
    )
  })
  try {
    // The microtask keeps the hook's own code out of the middle of a room's work.
    return await Promise.race([Promise.resolve().then(call), late])
  } finally {
    clearTimeout(timer)
  }
}
