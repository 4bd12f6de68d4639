import type { Command } from '../model/command.ts'
import { CofillError, fail } from '../model/errors.ts'
import { randomUuid, type Platform } from '../model/platform.ts'
import type { Snapshot } from '../model/room.ts'
import { roomNameSchema } from '../model/strings.ts'
import { todoFrom } from '../model/todo.ts'
import { mapSteps, type Steps } from '../model/work/steps.ts'
import { decideSteps } from '../room/decide.ts'
import { emptyState, toSnapshot } from '../room/state.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { fromJsonSchemaSteps } from './from-json-schema.ts'
import type { NewRoom } from './new-room.ts'
import { TEMPLATES } from './templates/index.ts'

/** A room's first state goes through the same rules as every later one, and its log starts after it. */
export function* firstState(
  id: string,
  { name, template, schema, values = {}, todos }: NewRoom,
  platform: Platform,
  patterns: PatternEngine,
): Steps<Snapshot> {
  if (template && schema !== undefined) fail('invalid_input', 'Give a template or a schema, not both.')
  const base = TEMPLATES[template ?? 'blank']
  const imported = schema === undefined ? undefined : yield* fromJsonSchemaSteps(schema, patterns)
  const commands: Command[] = [
    { type: 'form.replace', form: imported?.form ?? base.form, generation: 0 },
    { type: 'answers.set', values },
    {
      type: 'todos.add',
      todos: yield* mapSteps(todos ?? base.todos, 10, (todo) => todoFrom(randomUuid(platform), todo)),
    },
  ]
  let state = emptyState(id, name ?? roomNameSchema.safeParse(imported?.title).data ?? base.name)
  for (const command of commands) {
    const verdict = yield* decideSteps(state, command, patterns)
    if (verdict.refusal) throw new CofillError(verdict.refusal)
    state = verdict.state
  }
  return { ...toSnapshot(state), seq: 0 }
}
