import { fromJson, JsonReader } from '@cofill/shared/model/work/json-reader.ts'
import { jsonPieces } from '@cofill/shared/model/work/json-writer.ts'
import { isLight, LIGHT } from '@cofill/shared/model/work/steps.ts'
import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { StringDecoder } from 'node:string_decoder'
import { setImmediate } from 'node:timers/promises'
import { createDeflate, createInflate, deflateSync, inflateSync } from 'node:zlib'

/** Deflated JSON. A large value goes to zlib's thread piece by piece, and the event loop turns in between. */
export async function pack(value: unknown): Promise<Buffer> {
  if (isLight(value)) return deflateSync(JSON.stringify(value))
  const deflating = createDeflate({ level: 3 })
  // `buffer` of `stream/consumers` goes through a Blob, after which V8 compiles all code that touches a Buffer anew.
  const [chunks] = await Promise.all([deflating.toArray(), pipeline(jsonPieces(value), deflating)])
  return Buffer.concat(chunks)
}

export function inflated(packed: Buffer): Readable {
  return createInflate({ chunkSize: LIGHT }).end(packed)
}

/** This much is quick to parse in one go. */
const SMALL_BYTES = 500_000

function inflatedIfSmall(packed: Buffer): Buffer | undefined {
  try {
    return inflateSync(packed, { maxOutputLength: SMALL_BYTES })
  } catch {
    return undefined
  }
}

/** The store reads back only what it wrote, so the caller names the type. */
export function unpack<Value>(body: Buffer, isDeflated?: boolean): Promise<Value>
export async function unpack(body: Buffer, isDeflated = true): Promise<unknown> {
  const small = isDeflated ? inflatedIfSmall(body) : body
  if (small && small.length <= SMALL_BYTES) return fromJson(small.toString())
  const [reader, decoder] = [new JsonReader(true), new StringDecoder()]
  const chunks: AsyncIterable<Buffer> | Buffer[] = isDeflated ? inflated(body) : [body]
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += LIGHT) {
      reader.add(decoder.write(chunk.subarray(start, start + LIGHT)))
      if (!isDeflated) await setImmediate()
    }
  }
  return reader.end()
}
