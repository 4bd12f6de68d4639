import { failure, type Failure } from '@cofill/shared/model/errors.ts'
import { COST_OF_CHARACTER, jsonPieces } from '@cofill/shared/model/work/json-writer.ts'
import type { Steps } from '@cofill/shared/model/work/steps.ts'
import type { FastifyRequest } from 'fastify'
import { createHash } from 'node:crypto'

export const CHANGED = failure(
  'precondition_failed',
  'It has changed since it was read. Read it again for the new ETag.',
)
const UNCHANGED = failure('precondition_failed', 'It exists, and fits the request\'s "If-None-Match".')

/** A tag is a hash of the body, so typing in the form does not make a todo's tag stale. */
export function* etagOf(pieces: Iterable<string>): Steps<string> {
  const hash = createHash('sha256')
  for (const piece of pieces) {
    hash.update(piece)
    yield piece.length * COST_OF_CHARACTER
  }
  return `"${hash.digest('base64url').slice(0, 22)}"`
}

/** A proxy that compresses marks tags as weak. They are still ours, and still exact. */
export function matches(header: string, etag: string): boolean {
  return header.split(',').some((tag) => [etag, '*'].includes(tag.trim().replace(/^W\//, '')))
}

/** The refusal of a write whose `If-Match` fits none of these bodies, or whose `If-None-Match` fits one. */
export function* precondition(
  { headers }: FastifyRequest,
  bodies: () => Steps<unknown[]>,
): Steps<Failure | undefined> {
  const { 'if-match': wanted, 'if-none-match': unwanted } = headers
  if (wanted === undefined && unwanted === undefined) return undefined
  const tags: string[] = []
  for (const body of yield* bodies()) if (body !== undefined) tags.push(yield* etagOf(jsonPieces(body)))
  if (wanted !== undefined && !tags.some((tag) => matches(wanted, tag))) return CHANGED
  return unwanted !== undefined && tags.some((tag) => matches(unwanted, tag)) ? UNCHANGED : undefined
}
