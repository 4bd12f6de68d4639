import { RE2JS } from 're2js'
import { re2Patterns } from './re2-patterns.ts'

export const patterns = re2Patterns(() => RE2JS)
