const BUCKETS = 64

function bucketOf(key: string): number {
  let hash = 0
  for (let index = 0; index < key.length; index++) hash = (Math.imul(hash, 31) + key.charCodeAt(index)) | 0
  return (hash >>> 0) % BUCKETS
}

/**
 * An immutable map that copies one small bucket per write.
 * It keeps the cost of a keystroke the same in a form of two fields and in one of a thousand.
 */
export class PersistentMap<Value> {
  private constructor(private readonly buckets: readonly (ReadonlyMap<string, Value> | undefined)[]) {}

  static from<Value>(entries: Iterable<readonly [string, Value]>): PersistentMap<Value> {
    const buckets = Array.from<Map<string, Value> | undefined>({ length: BUCKETS })
    for (const [key, value] of entries) (buckets[bucketOf(key)] ??= new Map<string, Value>()).set(key, value)
    return new PersistentMap(buckets)
  }

  get(key: string): Value | undefined {
    return this.buckets[bucketOf(key)]?.get(key)
  }

  /** A copy with the key set or, for `undefined`, removed. */
  with(key: string, value: Value | undefined): PersistentMap<Value> {
    const index = bucketOf(key)
    const bucket = new Map(this.buckets[index])
    if (value === undefined) bucket.delete(key)
    else bucket.set(key, value)
    return new PersistentMap(this.buckets.with(index, bucket))
  }

  /** The keys whose values are not the same in both maps. Buckets that they share are skipped. */
  changedKeys(other: PersistentMap<Value>): string[] {
    return this.buckets.flatMap((mine, index) => {
      const theirs = other.buckets[index]
      if (mine === theirs) return []
      const keys = new Set([...(mine?.keys() ?? []), ...(theirs?.keys() ?? [])])
      return [...keys].filter((key) => mine?.get(key) !== theirs?.get(key))
    })
  }
}
