import { fail } from '@cofill/shared/model/errors.ts'
import { useRoomStore } from '../stores/room.ts'

export async function fetchOriginal(): Promise<File> {
  const room = useRoomStore()
  const { id, name } = room.original ?? fail('not_found', 'The room was not made from a file.')
  return new File([await (await room.call('GET', `/files/${id}`)).blob()], name)
}
