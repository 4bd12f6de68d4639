import { CofillError } from '@cofill/shared/model/errors.ts'
import { jsonPieces } from '@cofill/shared/model/work/json-writer.ts'
import { finish, isLight } from '@cofill/shared/model/work/steps.ts'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { Readable } from 'node:stream'
import type { Services } from '../../rooms/services.ts'
import { isRead } from './entry.ts'
import { CHANGED, etagOf, matches } from './etag.ts'
import { holdForReply } from './holds.ts'

/** A body that is made while it is sent. */
export interface Streamed {
  etag: string
  content: () => AsyncIterable<string | Uint8Array>
}

const streams = new WeakMap<FastifyReply, Streamed>()

export function sendStream(reply: FastifyReply, body: Streamed): FastifyReply {
  streams.set(reply, body)
  return reply.send('')
}

/** The text is made twice, once for its tag, so that it is never in memory as a whole. */
export async function streamedText(pieces: Iterable<string>, { pacer }: Services): Promise<Streamed> {
  return { etag: await pacer.run(etagOf(pieces)), content: () => pacer.pieces(pieces) }
}

/** Streams large replies, tags those of rooms, and answers the conditions of reads. */
export function useReplies(app: FastifyInstance, services: Services): void {
  app.addHook('preSerialization', async (request, reply, body) => {
    if (!request.routeOptions.config.permission || isLight(body)) return body
    // A write has been done by now, and is not answered with a refusal.
    if (isRead(request)) holdForReply(reply, services)
    streams.set(reply, await streamedText({ [Symbol.iterator]: () => jsonPieces(body) }, services))
    return null
  })

  app.addHook('onSend', async (request, reply, body) => {
    if (!request.routeOptions.config.permission || reply.statusCode >= 300 || typeof body !== 'string')
      return body
    const streamed = streams.get(reply)
    const etag = streamed?.etag ?? finish(etagOf([body]))
    reply.header('etag', etag).header('cache-control', 'private, no-store')
    const { 'if-match': wanted = '*', 'if-none-match': unwanted = '' } = isRead(request)
      ? request.headers
      : {}
    if (!matches(wanted, etag)) throw new CofillError(CHANGED)
    if (!matches(unwanted, etag))
      return streamed ? Readable.from(streamed.content(), { objectMode: false }) : body
    for (const name of ['content-type', 'content-length', 'content-disposition']) reply.removeHeader(name)
    reply.code(304)
    // For any other body, Fastify would say that the length is 0.
    return Readable.from([])
  })
}
