import { toJsonSchema } from '@cofill/shared/exchange/to-json-schema.ts'
import { valuesOf, type RoomState } from '@cofill/shared/room/state.ts'
import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import type { Room } from '../rooms/room.ts'

const RESOURCES: { name: string; description: string; read: (state: RoomState) => unknown }[] = [
  {
    name: 'schema',
    description: 'The form, as JSON Schema',
    read: ({ form, name }) => toJsonSchema(form, name),
  },
  { name: 'answers', description: 'The answers, by field id', read: valuesOf },
  { name: 'todos', description: 'The todo list', read: ({ todos }) => todos },
]

export function addResources(server: McpServer, room: Room): void {
  const mimeType = 'application/json'
  for (const { name, description, read } of RESOURCES) {
    const uri = `cofill://rooms/${room.id}/${name}`
    server.registerResource(name, uri, { description, mimeType }, () => ({
      contents: [{ uri, mimeType, text: JSON.stringify(read(room.state)) }],
    }))
  }
}
