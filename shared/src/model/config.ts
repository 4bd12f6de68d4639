import * as z from 'zod/mini'

/** What the page has to know before it opens a room. */
export const configSchema = z.object({
  openRoom: z.boolean(),
  oidc: z.optional(
    z.object({ issuer: z.string(), clientId: z.string(), audience: z.string(), scope: z.string() }),
  ),
})
export type Config = z.infer<typeof configSchema>
