import type { Permission } from '@cofill/shared/model/access.ts'
import { failureSchema } from '@cofill/shared/model/errors.ts'
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import * as z from 'zod/mini'
import type { Gate } from '../access/gate.ts'
import type { OriginPolicy } from '../access/origin.ts'
import type { Services } from '../rooms/services.ts'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** What a route under `/api/rooms/:id` needs. It is checked before the body is read. */
    permission?: Permission
  }
}

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>

export interface ApiParts {
  gate: Gate
  services: Services
  policy: OriginPolicy
  /** The most that the files of all rooms may take. */
  serverBytes: number
}

export const ROOM = '/api/rooms/:id'
export const roomParams = z.object({ id: z.string() })

export const noContent = z.undefined().register(z.globalRegistry, { description: 'Done' })
export const errors = {
  '4xx': failureSchema,
  '5xx': failureSchema,
}
