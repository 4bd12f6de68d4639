import { formLength } from '@cofill/shared/rules/check-form.ts'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Hold } from '../../node/budget.ts'
import type { Services } from '../../rooms/services.ts'
import { visitOf } from './entry.ts'

/** What a reply that a client does not read may keep in memory. */
const REPLY_BYTES = 2_000_000
/** Memory for each character of a form's JSON, once it is a JSON Schema. */
const BYTES_PER_CHARACTER = 8

const holds = new WeakMap<FastifyRequest, Hold>()

/** A request's share of the node's memory, from its first byte until its reply is ready. */
export function holdOf(request: FastifyRequest, { budget }: Pick<Services, 'budget'>): Hold {
  const hold = holds.get(request) ?? budget.hold()
  holds.set(request, hold)
  return hold
}

/** Holds memory until the reply has left, or the client has gone. */
export function holdForReply(
  reply: FastifyReply,
  { budget }: Pick<Services, 'budget'>,
  bytes = REPLY_BYTES,
): void {
  const hold = budget.hold(bytes)
  if (reply.raw.destroyed) hold.release()
  else reply.raw.once('close', () => hold.release())
}

export function useHolds(app: FastifyInstance, services: Services): void {
  app.addHook('preHandler', async (request, reply) => {
    if (request.routeOptions.config.copiesForm)
      holdForReply(reply, services, BYTES_PER_CHARACTER * formLength(visitOf(request).room.state.form))
  })
  app.addHook('onSend', async (request) => holds.get(request)?.release())
}
