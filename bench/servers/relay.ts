// The least that a live form can do: no state and no merging. Given a file, it is the least that a durable one can do:
// it appends and syncs before it relays, and edits share a sync as they do in Cofill.
import { fsyncSync, openSync, writeSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Server } from 'socket.io'

const GATHER_MS = 8

const file = process.argv[2] && openSync(process.argv[2], 'a')
const waiting: { edit: unknown; relay: () => void }[] = []
let syncedAt = -Infinity

function sync(log: number): void {
  const edits = waiting.splice(0)
  syncedAt = performance.now()
  writeSync(log, JSON.stringify(edits))
  fsyncSync(log)
  for (const { relay } of edits) relay()
}

const http = createServer()
new Server(http).on('connection', (socket) => {
  const room = String(socket.handshake.auth.room)
  void socket.join(room)
  socket.on('edit', (edit: unknown) => {
    if (!file) return void socket.to(room).emit('edit', edit)
    const relay = (): void => {
      socket.to(room).emit('edit', edit)
      socket.emit('saved')
    }
    if (waiting.push({ edit, relay }) > 1) return
    const wait = syncedAt + GATHER_MS - performance.now()
    if (wait > 0) setTimeout(sync, wait, file)
    else setImmediate(sync, file)
  })
})
http.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${(http.address() as AddressInfo).port}`))
