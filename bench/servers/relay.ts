// The least that a live form can do: no state, no merging, no disk.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Server } from 'socket.io'

const http = createServer()
new Server(http).on('connection', (socket) => {
  const room = String(socket.handshake.auth.room)
  void socket.join(room)
  socket.on('edit', (edit: unknown) => socket.to(room).emit('edit', edit))
})
http.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${(http.address() as AddressInfo).port}`))
