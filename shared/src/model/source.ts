import * as z from 'zod/mini'
import { LIMITS } from './limits.ts'
import { textSchema } from './strings.ts'

const cellSchema = z
  .string()
  .check(z.regex(/^[A-Z]{1,3}[1-9]\d{0,6}$/, 'A cell must be an address such as D12'))

/** Where a field's answer goes in the room's original. */
export const sourceSchema = z.strictObject({
  /** Absent for a CSV file. */
  sheet: z.optional(textSchema('A sheet name', LIMITS.roomNameLength)),
  cell: cellSchema,
  /** For a choice, the cell that takes each option's mark. For a text, the cells that it runs on in. */
  cells: z.optional(z.array(cellSchema).check(z.maxLength(LIMITS.options))),
})
export type Source = z.infer<typeof sourceSchema>
