import { readRoomLink } from '@cofill/shared/model/key.ts'
import { OPEN_ROOM_ID } from '@cofill/shared/model/room.ts'
import type { Target } from '../mcp/bridge.ts'
import { urlOf } from '../serve.ts'
import { StartupError } from '../startup-error.ts'
import type { CliCommand } from './command.ts'

/** No message quotes the link, since it holds the key. */
function readLink(link: string): Omit<Target, 'token'> {
  const address = link.includes('://') ? link : `http://${link}`
  const url = URL.canParse(address) ? new URL(address) : undefined
  const { room, key } = readRoomLink(address)
  const roomId = url?.pathname === '/' ? OPEN_ROOM_ID : room
  if (!url || !roomId || !/^https?:$/.test(url.protocol)) {
    throw new StartupError(
      "Give a room's link, like 'http://127.0.0.1:3000/r/<id>#key=<key>', or the server's address for the open room.",
    )
  }
  if (!key && roomId !== OPEN_ROOM_ID) {
    throw new StartupError(
      "The link has no #key=… part. Copy it from the room's Share dialog, and put it in quotes.",
    )
  }
  return { origin: url.origin, roomId, key }
}

export const mcp: CliCommand = {
  operands: ['room link'],
  help: 'Speak MCP on stdio for a room of a running server [COFILL_TOKEN]',
  async run([link = ''], { env, settings }) {
    // A path alone is on the server that the same flags and variables would start.
    const target = readLink(link.startsWith('/') ? urlOf(settings().host, settings().port) + link : link)
    const { bridge } = await import('../mcp/bridge.ts')
    await bridge({ ...target, token: env.COFILL_TOKEN?.trim() })
  },
}
