import { strToU8, Zip, ZipDeflate, ZipPassThrough } from 'fflate'
import type { FileInfo } from '../../model/file.ts'
import { walk } from '../../room/slots.ts'
import { filesIn } from '../../room/snapshot.ts'
import type { RoomState } from '../../room/state.ts'
import { COPY_PARTS } from '../new-room.ts'

/** A zip of a room: its export, its original, and each attachment in a folder named by the file's id. */
export async function* wholeCopy(
  state: RoomState,
  json: AsyncIterable<string | Uint8Array>,
  read: (file: FileInfo) => AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    ready.push(chunk)
  })
  async function* add(
    entry: ZipPassThrough | ZipDeflate,
    content: AsyncIterable<Uint8Array | string>,
  ): AsyncIterable<Uint8Array> {
    // A fixed time makes the same room give the same bytes.
    entry.mtime = new Date(2000, 0)
    zip.add(entry)
    for await (const chunk of content) {
      entry.push(typeof chunk === 'string' ? strToU8(chunk) : chunk)
      yield* ready.splice(0)
    }
    entry.push(new Uint8Array(), true)
  }
  // No name may lead out of its folder when the zip is unpacked.
  const safe = ({ name }: FileInfo): string => name.replace(/[/\\:\p{Cc}]|^\.+$/gu, '_')
  yield* add(new ZipDeflate(COPY_PARTS.room, { level: 1 }), json)
  if (state.original)
    yield* add(new ZipPassThrough(COPY_PARTS.original + safe(state.original)), read(state.original))
  for (const file of filesIn([...walk(state)]).files ?? [])
    yield* add(new ZipPassThrough(`${COPY_PARTS.files}${file.id}/${safe(file)}`), read(file))
  zip.end()
  yield* ready
}
