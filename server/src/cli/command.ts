import type { Invocation } from './flags.ts'

export interface CliCommand {
  /** The words that must follow the command's name. */
  operands: string[]
  /** The names in `COMMAND_FLAGS` that it takes. */
  flags?: string[]
  help: string
  run(operands: string[], invocation: Invocation): Promise<void>
}
