import { isObject } from '../../exchange/flat-schema.ts'
import { fromJsonSchema } from '../../exchange/from-json-schema.ts'
import { parseJsonFile } from '../../exchange/json-file.ts'
import { leftOutWarnings, newRoomSchema, type NewRoom } from '../../exchange/new-room.ts'
import { isGiven } from '../../model/field.ts'
import { parse } from '../../model/parse.ts'
import { patterns } from '../../rules/patterns.ts'
import { nameOf, type Draft } from '../draft.ts'

/** A JSON export, or a JSON Schema. */
export function draftOfJson(bytes: Uint8Array, fileName?: string): Draft {
  const json = parseJsonFile(bytes)
  const isExport = isObject(json) && isObject(json.schema) && !('properties' in json)
  const body: NewRoom = isExport ? parse(newRoomSchema, json) : { schema: json }
  const { name, schema, values, todos = [], filesLeftOut } = body
  const { form, title } = fromJsonSchema(schema, patterns)
  const defaults = form.map(({ id, default: answer }) => [id, answer] as const)
  const given = [...new Map([...defaults, ...Object.entries(values ?? {})])].flatMap(([id, answer]) =>
    isGiven(answer) ? [[id, answer] as const] : [],
  )
  return {
    name: name ?? title ?? nameOf(fileName),
    form,
    values: Object.fromEntries(given),
    todos,
    warnings: leftOutWarnings(filesLeftOut),
  }
}
