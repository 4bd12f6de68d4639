import { setTimeout as sleep } from 'node:timers/promises'

/** Gives `undefined` if the promise has not settled in time. */
export function inTime<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), ms)
    void promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Says whether the condition came true in time. */
export async function until(ms: number, condition: () => boolean | Promise<boolean>): Promise<boolean> {
  const deadline = performance.now() + ms
  while (!(await condition())) {
    if (performance.now() > deadline) return false
    await sleep(20)
  }
  return true
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index)
}

/** Maps with at most `width` calls under way. */
export async function pooled<Item, Result>(
  items: Item[],
  width: number,
  work: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const entries = items.entries()
  await Promise.all(
    range(width).map(async () => {
      for (const [index, item] of entries) results[index] = await work(item, index)
    }),
  )
  return results
}
