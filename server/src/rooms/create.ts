import { fromJsonSchemaSteps } from '@cofill/shared/exchange/from-json-schema.ts'
import { leftOutWarnings, type NewRoom } from '@cofill/shared/exchange/new-room.ts'
import type { Command } from '@cofill/shared/model/command.ts'
import { CofillError, fail } from '@cofill/shared/model/errors.ts'
import { STARTING_FORM } from '@cofill/shared/model/field.ts'
import type { FileInfo } from '@cofill/shared/model/file.ts'
import type { MadeRoom } from '@cofill/shared/model/key.ts'
import { OPEN_ROOM_ID } from '@cofill/shared/model/room.ts'
import { finish, mapSteps, type Steps } from '@cofill/shared/model/steps.ts'
import { roomNameSchema } from '@cofill/shared/model/strings.ts'
import { todoFrom } from '@cofill/shared/model/todo.ts'
import { decideSteps } from '@cofill/shared/room/decide.ts'
import { emptyState, toSnapshot } from '@cofill/shared/room/state.ts'
import { patterns } from '@cofill/shared/rules/patterns.ts'
import { randomHex, randomUuid } from '@cofill/shared/sync/ids.ts'
import { makeKey } from '../access/keys.ts'
import type { StoredSnapshot } from '../store/store.ts'
import { TEMPLATES } from '../templates/index.ts'
import { newCommitId } from './ids.ts'
import { fromStore, type Services } from './services.ts'

type Maker = Pick<Services, 'store' | 'platform'>

/** A room's first state goes through the same rules as every later one, and its log starts after it. */
function* firstSnapshot(
  { platform }: Maker,
  id: string,
  name: string,
  commands: Command[],
): Steps<StoredSnapshot> {
  let state = emptyState(id, name)
  for (const command of commands) {
    const verdict = yield* decideSteps(state, command, patterns)
    if (verdict.refusal) throw new CofillError(verdict.refusal)
    state = verdict.state
  }
  return { state: { ...toSnapshot(state), seq: 0 }, commit: newCommitId(platform) }
}

export function newRoomId({ platform }: Maker): string {
  return randomHex(platform, 8)
}

/** `original` has been stored under the room's `id` already. */
export async function createRoom(
  maker: Services,
  { name, template, schema, values = {}, todos, filesLeftOut }: NewRoom,
  id = newRoomId(maker),
  original?: FileInfo,
): Promise<MadeRoom> {
  if (template && schema !== undefined) fail('invalid_input', 'Give a template or a schema, not both.')
  const { platform, pacer } = maker
  const base = TEMPLATES[template ?? 'blank']
  const imported = schema === undefined ? undefined : await pacer.run(fromJsonSchemaSteps(schema, patterns))
  const newTodos = await pacer.run(
    mapSteps(todos ?? base.todos, 10, (todo) => todoFrom(randomUuid(platform), todo)),
  )
  const snapshot = await pacer.run(
    firstSnapshot(maker, id, name ?? roomNameSchema.safeParse(imported?.title).data ?? base.name, [
      { type: 'form.replace', form: imported?.form ?? base.form, generation: 0 },
      { type: 'answers.set', values },
      { type: 'todos.add', todos: newTodos },
    ]),
  )
  if (original) snapshot.state.original = original
  const [owner, editor, viewer] = [
    makeKey('owner', 'Owner link'),
    makeKey('editor', 'Editor link'),
    makeKey('viewer', 'Viewer link'),
  ]
  await fromStore(maker, maker.store.create(snapshot, [owner.stored, editor.stored, viewer.stored]))
  const warnings = leftOutWarnings(filesLeftOut)
  return { id, keys: { owner: owner.key, editor: editor.key, viewer: viewer.key }, warnings }
}

/** Makes the open room if it is missing or, with `reset`, anew. */
export function createOpenRoom(maker: Maker, reset = false): Promise<void> {
  const commands: Command[] = [{ type: 'form.replace', form: STARTING_FORM, generation: 0 }]
  return maker.store.create(finish(firstSnapshot(maker, OPEN_ROOM_ID, 'Open room', commands)), [], reset)
}
