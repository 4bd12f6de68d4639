import { madeRoomSchema } from '@cofill/shared/model/key.ts'
import { useRouter } from 'vue-router'
import { request } from '../api/request.ts'
import { useKnownRoomsStore } from '../offline/known-rooms.ts'

/** Gives a function that makes a room on the server, keeps its keys, and goes there. */
export function useCreateRoom(): (body: object) => Promise<void> {
  const known = useKnownRoomsStore()
  const router = useRouter()
  return async (body) => {
    const made = madeRoomSchema.parse(await (await request('POST', '/rooms', { body })).json())
    known.made(made)
    await router.push(`/r/${made.id}`)
  }
}
