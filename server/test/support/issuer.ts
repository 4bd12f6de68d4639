import { exportJWK, generateKeyPair, SignJWT, type JWTPayload } from 'jose'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
// @ts-expect-error -- oidc-provider ships no types.
import Provider from 'oidc-provider'

export const CLIENT_ID = 'cofill-page'
export const AUDIENCE = 'cofill-api'

export async function newKey() {
  const { privateKey } = await generateKeyPair('RS256', { extractable: true })
  return { privateKey, jwk: { ...(await exportJWK(privateKey)), kid: randomUUID() } }
}

async function listen(handler: RequestListener) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}

/**
 * A real OpenID provider on 127.0.0.1, with its token endpoint on a second origin, as some providers have it.
 * Any login and password pass, and the name is the login plus " Lovelace".
 */
export async function startIssuer({ page = 'http://127.0.0.1', lifetime = 600 } = {}) {
  let key = await newKey()
  const state = { mode: 'up' as 'up' | 'down' | 'silent', refreshes: 0, requests: [] as string[] }
  const handle: RequestListener = (request, response) => {
    state.requests.push(JSON.stringify([request.url, request.headers]))
    if (state.mode === 'down') request.socket.destroy()
    else if (state.mode === 'up') void provider.callback()(request, response)
  }
  const [main, second] = await Promise.all([listen(handle), listen(handle)])

  const grants: { destroy(): Promise<void> }[] = []

  function create() {
    const made = new Provider(main.url, {
      jwks: { keys: [key.jwk] },
      cookies: { keys: ['test'] },
      clients: [
        {
          client_id: CLIENT_ID,
          token_endpoint_auth_method: 'none',
          grant_types: ['authorization_code', 'refresh_token'],
          redirect_uris: [`${page}/`],
          post_logout_redirect_uris: [`${page}/`],
        },
        {
          client_id: 'robot',
          client_secret: 'robot',
          grant_types: ['client_credentials'],
          response_types: [],
          redirect_uris: [],
        },
      ],
      claims: { openid: ['sub'], profile: ['name'] },
      clientBasedCORS: () => true,
      issueRefreshToken: () => true,
      findAccount: (_context: unknown, sub: string) => ({ accountId: sub, claims: () => ({ sub }) }),
      extraTokenClaims: (_context: unknown, { accountId = 'Robot' }) => ({ name: `${accountId} Lovelace` }),
      ttl: {
        ...Object.fromEntries(
          ['Grant', 'IdToken', 'Interaction', 'RefreshToken', 'Session'].map((name) => [name, 600]),
        ),
        AccessToken: lifetime,
        ClientCredentials: lifetime,
      },
      features: {
        clientCredentials: { enabled: true },
        resourceIndicators: {
          defaultResource: () => 'urn:cofill',
          useGrantedResource: () => true,
          getResourceServerInfo: () => ({ scope: 'profile', audience: AUDIENCE, accessTokenFormat: 'jwt' }),
        },
      },
    })
    made.use(
      async (context: { path: string; body: { token_endpoint: string } }, next: () => Promise<void>) => {
        await next()
        if (context.path.endsWith('openid-configuration')) context.body.token_endpoint = `${second.url}/token`
      },
    )
    made.on('refresh_token.consumed', () => state.refreshes++)
    made.on('grant.saved', (grant: (typeof grants)[number]) => grants.push(grant))
    return made
  }
  let provider = create()

  return Object.assign(state, {
    url: main.url,
    options: { oidcIssuer: main.url, oidcClientId: CLIENT_ID, oidcAudience: AUDIENCE },
    /** A token from the provider's own token endpoint. */
    async token() {
      const response = await fetch(`${main.url}/token`, {
        method: 'POST',
        headers: { authorization: `Basic ${btoa('robot:robot')}` },
        body: new URLSearchParams({ grant_type: 'client_credentials' }),
      })
      return ((await response.json()) as { access_token: string }).access_token
    },
    /** A token with claims that the provider would not give. */
    sign(claims: JWTPayload = {}, privateKey = key.privateKey) {
      return new SignJWT({
        iss: main.url,
        aud: AUDIENCE,
        sub: 'ada',
        name: 'Ada',
        exp: Date.now() / 1000 + 600,
        ...claims,
      })
        .setProtectedHeader({ alg: 'RS256', kid: key.jwk.kid })
        .sign(privateKey)
    },
    /** No refresh token works any more. */
    endSessions: () => Promise.all(grants.map((grant) => grant.destroy())),
    async rotate() {
      key = await newKey()
      provider = create()
    },
    close() {
      for (const { server } of [main, second]) server.close().closeAllConnections()
    },
  })
}
