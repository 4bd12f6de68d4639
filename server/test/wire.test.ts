import { SYNC_EVENT, type ServerMessage } from '@cofill/shared/model/protocol.ts'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Server } from 'socket.io'
import { io } from 'socket.io-client'
import { expect, it, onTestFinished } from 'vitest'
import { sendEncoded } from '../src/socket/wire.ts'
import { eventually } from './support/server.ts'

/** A WebSocket frame writes its length in another way from 126 bytes on, and again from 65,536. */
const messages: ServerMessage[] = [0, 65_450].flatMap((start) =>
  Array.from({ length: 100 }, (_, extra) => ({ type: 'frame', left: ['é😀' + 'x'.repeat(start + extra)] })),
)

it.each(['websocket', 'polling'])('carries messages of any length over %s', async (transport) => {
  const http = createServer()
  const server = new Server(http)
  server.on('connection', ({ conn }) => {
    for (const message of messages) sendEncoded(conn, message)
  })
  onTestFinished(() => server.close())
  await once(http.listen(0, '127.0.0.1'), 'listening')
  const client = io(`http://127.0.0.1:${(http.address() as AddressInfo).port}`, { transports: [transport] })
  onTestFinished(() => void client.close())
  const received: unknown[] = []
  client.on(SYNC_EVENT, (message) => received.push(message))
  await eventually(() => received.length).toBe(messages.length)
  expect(received).toEqual(messages)
})
