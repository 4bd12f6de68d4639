import type { CliCommand } from './command.ts'
import { targetOf } from './remote.ts'

export const mcp: CliCommand = {
  operands: ['room link'],
  help: 'Speak MCP on stdio for a room of a running server [COFILL_TOKEN]',
  async run([link = ''], invocation) {
    const target = targetOf(link, invocation)
    const { bridge } = await import('./mcp-bridge.ts')
    await bridge(target)
  },
}
