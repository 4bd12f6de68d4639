import { fail, failure, type Failure } from '@cofill/shared/model/errors.ts'
import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'

export interface OriginPolicy {
  origins: readonly string[]
  openRoom: boolean
  trustProxy: boolean
}

function urlOf(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined
}

/** A page that points its own name at this server would count as same-origin, and the open room has no key to stop it. */
export function hostRefusal(
  { headers: { host } }: IncomingMessage,
  policy: OriginPolicy,
): Failure | undefined {
  if (!policy.openRoom || host === undefined) return undefined
  const name = urlOf(`http://${host}`)?.hostname ?? ''
  const isKnown =
    name === 'localhost' ||
    isIP(name.replace(/^\[|\]$/g, '')) > 0 ||
    policy.origins.some((origin) => new URL(origin).hostname === name)
  if (isKnown) return undefined
  return failure(
    'host_refused',
    'This server does not know this host name. Start it with --origin and the address that people use.',
  )
}

/** Programs send no `Origin`. A browser always does, and a page cannot forge it. */
export function originRefusal(
  { headers: { origin, host } }: IncomingMessage,
  policy: OriginPolicy,
): Failure | undefined {
  if (origin === undefined || policy.origins.includes(origin)) return undefined
  // Behind a proxy that ends TLS the scheme is not known, so the page's own is taken.
  const page = urlOf(origin)
  if (page?.host && page.host === urlOf(`${page.protocol}//${host}`)?.host) return undefined
  return failure('origin_refused', 'Pages of this origin may not use this server. List it with --origin.')
}

/** The origin under which a client has reached this server. */
export function ownOrigin({ headers }: IncomingMessage, { origins, trustProxy }: OriginPolicy): string {
  const scheme = trustProxy && headers['x-forwarded-proto'] === 'https' ? 'https' : 'http'
  const asked = urlOf(`${scheme}://${headers.host}`)
  if (!asked || asked.origin.includes('"')) return fail('invalid_input', 'The request needs a valid "Host".')
  return origins.find((origin) => new URL(origin).host === asked.host) ?? asked.origin
}

/** Whom a rate limit counts against. Only the last hop is believed: a client can write the ones before it. */
export function clientAddress(request: IncomingMessage, { trustProxy }: OriginPolicy): string {
  const forwarded =
    trustProxy &&
    String(request.headers['x-forwarded-for'] ?? '')
      .split(',')
      .at(-1)
      ?.trim()
  // Some proxies add the client's port, which is new with each connection.
  const address =
    forwarded && (/^\[(.*)\](?::\d+)?$|^([^:]*):\d+$/.exec(forwarded)?.slice(1).join('') ?? forwarded)
  return address || (request.socket.remoteAddress ?? '')
}
