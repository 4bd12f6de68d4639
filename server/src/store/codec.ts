import { promisify } from 'node:util'
import { deflate, deflateSync, inflateSync } from 'node:zlib'

const deflateAsync = promisify(deflate)

/** The store reads back only what it wrote, so the caller names the type. */
export function fromJson<Value>(json: string | Buffer): Value
export function fromJson(json: string | Buffer): unknown {
  const value: unknown = JSON.parse(json.toString())
  return value
}

export function pack(value: unknown): Promise<Buffer> {
  return deflateAsync(JSON.stringify(value))
}

/** For use inside a transaction, which may not wait for other threads. */
export function packNow(value: unknown): Buffer {
  return deflateSync(JSON.stringify(value), { level: 1 })
}

export function unpack<Value>(packed: Buffer): Value {
  return fromJson<Value>(inflateSync(packed))
}
