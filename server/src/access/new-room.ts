import { firstState } from '@cofill/shared/exchange/first-state.ts'
import type { NewRoom } from '@cofill/shared/exchange/new-room.ts'
import type { FileInfo } from '@cofill/shared/model/file.ts'
import type { MadeRoom } from '@cofill/shared/model/key.ts'
import { randomHex } from '@cofill/shared/model/platform.ts'
import { OPEN_ROOM_ID } from '@cofill/shared/model/room.ts'
import { finish } from '@cofill/shared/model/work/steps.ts'
import { toSnapshot } from '@cofill/shared/room/snapshot.ts'
import { patterns } from '../node/patterns.ts'
import { newCommitId } from '../rooms/ids.ts'
import { fromStore, type Services } from '../rooms/services.ts'
import { makeKey } from './keys.ts'

export function newRoomId({ platform }: Services): string {
  return randomHex(platform, 8)
}

/** The files have been stored under the room's `id` already. */
export async function createRoom(
  services: Services,
  body: NewRoom,
  id = newRoomId(services),
  original?: FileInfo,
  files?: ReadonlyMap<string, FileInfo>,
): Promise<MadeRoom> {
  const { platform, pacer, store } = services
  const { state, warnings } = await pacer.run(firstState(id, body, platform, patterns, files))
  const snapshot = { state: toSnapshot(state.with({ original })), commit: newCommitId(platform) }
  const [owner, editor, viewer] = [
    makeKey('owner', 'Owner link'),
    makeKey('editor', 'Editor link'),
    makeKey('viewer', 'Viewer link'),
  ]
  await fromStore(services, store.create(snapshot, [owner.stored, editor.stored, viewer.stored]))
  return { id, keys: { owner: owner.key, editor: editor.key, viewer: viewer.key }, warnings }
}

/** Makes the open room if it is missing or, with `reset`, anew. */
export function createOpenRoom(
  { store, platform }: Pick<Services, 'store' | 'platform'>,
  reset = false,
): Promise<void> {
  const { state } = finish(firstState(OPEN_ROOM_ID, { name: 'Open room' }, platform, patterns))
  return store.create({ state: toSnapshot(state), commit: newCommitId(platform) }, [], reset)
}
