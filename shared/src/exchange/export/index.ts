import type { RoomView } from '../../model/room.ts'
import { toCsv } from './csv.ts'
import { toJson } from './json.ts'
import { toMarkdown } from './markdown.ts'

export const EXPORT_FORMATS = ['json', 'csv', 'md'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export function exportRoom(room: RoomView, format: ExportFormat): { contentType: string; body: string } {
  switch (format) {
    case 'json':
      return { contentType: 'application/json; charset=utf-8', body: toJson(room) }
    case 'csv':
      return { contentType: 'text/csv; charset=utf-8', body: toCsv(room) }
    case 'md':
      return { contentType: 'text/markdown; charset=utf-8', body: toMarkdown(room) }
  }
}
