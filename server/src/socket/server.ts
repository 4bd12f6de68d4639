import { fail } from '@cofill/shared/model/errors.ts'
import { LIMITS } from '@cofill/shared/model/limits.ts'
import { SYNC_EVENT } from '@cofill/shared/model/protocol.ts'
import type { Server as HttpServer } from 'node:http'
import { Server, type Socket } from 'socket.io'
import type { Gate } from '../access/gate.ts'
import { clientAddress, hostRefusal, originRefusal, type OriginPolicy } from '../access/origin.ts'
import { RateLimiter, RATES } from '../access/rate-limit.ts'
import { failureOf, type Services } from '../rooms/services.ts'
import { shakeHands, type Arrival } from './handshake.ts'
import {
  PLAIN_REQUESTS,
  plainError,
  RENEW_EVENT,
  type PlainMessage,
  type PlainNews,
  type PlainReply,
} from './plain-events.ts'
import { PlainSession } from './plain-session.ts'
import { SyncSession } from './sync-session.ts'
import { TokenWatch } from './token-watch.ts'
import { dropWhenStalled, sendEncoded } from './wire.ts'

/** Whatever a client sends is unknown until a schema has seen it. */
type Incoming = Record<typeof SYNC_EVENT, (...args: unknown[]) => void>
type Outgoing = Record<keyof PlainNews, (payload: PlainMessage[1]) => void>
type BetweenNodes = Record<string, (message: unknown) => void>
type Data = { arrival?: Arrival }

export type SocketServer = Server<Incoming, Outgoing, BetweenNodes, Data>
type ClientSocket = Socket<Incoming, Outgoing, BetweenNodes, Data>

/** Together, the longest that someone whose network has gone stays in the list. */
const PING_INTERVAL_MS = 10_000
const PING_TIMEOUT_MS = 10_000

function isCallback(value: unknown): value is (reply: PlainReply) => void {
  return typeof value === 'function'
}

function startSession(
  socket: ClientSocket,
  { visit, person, isPlain, isHidden }: Arrival,
  gate: Gate,
  services: Services,
): void {
  // Closing the transport, not the namespace, is what makes a plain client come back by itself.
  const close = (forGood = false): void => void (forGood ? socket.disconnect(true) : socket.conn.close())
  // A token that does not pass extends nothing, and the connection ends when the old one does.
  const extend = async (token: unknown): Promise<PlainReply> => {
    try {
      if (typeof token !== 'string') fail('invalid_input', 'Send the token as a string.')
      const identity = await gate.identify({ token, headers: socket.handshake.headers })
      if (identity?.id !== visit.caller.identity?.id) fail('forbidden', "The token is someone else's.")
      watch.extend(identity)
      return { data: { expiresAt: identity?.expiresAt } }
    } catch (error) {
      return plainError(failureOf(services, error))
    }
  }
  const renew = (token: string): void => void extend(token)
  const session = isPlain
    ? new PlainSession(
        person.id,
        visit,
        { send: ([name, payload]) => socket.emit(name, payload), close },
        services,
      )
    : new SyncSession(
        visit,
        person,
        isHidden,
        { send: (message) => sendEncoded(socket.conn, message), close, renew },
        services,
      )
  const watch = new TokenWatch(visit.caller.identity, services, () => session.cut())
  socket.on('disconnect', () => {
    watch.stop()
    session.end()
  })
  try {
    visit.room.enter(session)
  } catch (error) {
    return session.cut(failureOf(services, error))
  }
  if (session instanceof SyncSession) {
    socket.on(SYNC_EVENT, (message) => void session.receive(message))
    return
  }
  session.start()
  visit.room.announce(person)
  const renewals = new RateLimiter(RATES.commands, services.now, services.rateLimit)
  // Socket.IO calls named listeners a tick later, and not at all for a client that has left by then.
  socket.onAny((name: unknown, ...args: unknown[]) => {
    const callback = args.find(isCallback)
    const payload = args[0] === callback ? undefined : args[0]
    const request = PLAIN_REQUESTS.find((known) => known === name)
    if (request) void session.receive(request, payload).then(callback)
    else if (name === RENEW_EVENT) {
      const limited = renewals.take()
      void Promise.resolve(limited ? plainError(limited) : extend(payload)).then(callback)
    }
  })
}

export function createSocketServer(
  http: HttpServer,
  gate: Gate,
  policy: OriginPolicy,
  services: Services,
): SocketServer {
  const io: SocketServer = new Server(http, {
    maxHttpBufferSize: LIMITS.messageBytes,
    pingInterval: PING_INTERVAL_MS,
    pingTimeout: PING_TIMEOUT_MS,
    cors: policy.origins.length ? { origin: [...policy.origins], credentials: true } : undefined,
    // CORS does not cover WebSocket, so the origin is checked here.
    allowRequest(request, answer) {
      const refusal = hostRefusal(request, policy) ?? originRefusal(request, policy)
      answer(refusal?.message, !refusal)
    },
  })
  io.engine.on('connection', dropWhenStalled)

  io.use((socket, next) => {
    const { auth, headers } = socket.handshake
    shakeHands(gate, {
      auth,
      headers,
      address: clientAddress(socket.request, policy),
      socketId: socket.id,
    }).then(
      (arrival) => {
        socket.data.arrival = arrival
        next()
      },
      (error: unknown) => {
        const data = failureOf(services, error)
        next(Object.assign(new Error(data.message), { data }))
      },
    )
  })

  io.on('connection', (socket) => {
    const { arrival } = socket.data
    socket.data = {}
    if (arrival) startSession(socket, arrival, gate, services)
  })
  return io
}
