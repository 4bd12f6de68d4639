import { failure, type Failure } from '@cofill/shared/model/errors.ts'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { createHash } from 'node:crypto'

const CHANGED = failure(
  'precondition_failed',
  'It has changed since it was read. Read it again for the new ETag.',
)

function etagOf(body: string): string {
  return `"${createHash('sha256').update(body).digest('base64url').slice(0, 22)}"`
}

/** A proxy that compresses marks tags as weak. They are still ours, and still exact. */
function matches(header: string, etag: string): boolean {
  return header.split(',').some((tag) => [etag, '*'].includes(tag.trim().replace(/^W\//, '')))
}

/** The refusal, if the request has an `If-Match` that fits none of these bodies. */
export function precondition(request: FastifyRequest, bodies: () => unknown[]): Failure | undefined {
  const header = request.headers['if-match']
  if (header === undefined) return undefined
  const fits = bodies().some((body) => body !== undefined && matches(header, etagOf(JSON.stringify(body))))
  return fits ? undefined : CHANGED
}

/** A tag is a hash of the body, so typing in the form does not make a todo's tag stale. */
export function tagReplies(app: FastifyInstance): void {
  app.addHook('onSend', async (request, reply, body) => {
    if (!request.routeOptions.config.permission || reply.statusCode >= 300 || typeof body !== 'string')
      return body
    const etag = etagOf(body)
    reply.header('etag', etag).header('cache-control', 'private, no-store')
    const isRead = request.method === 'GET' || request.method === 'HEAD'
    if (!isRead || !matches(request.headers['if-none-match'] ?? '', etag)) return body
    reply.code(304)
    return ''
  })
}
