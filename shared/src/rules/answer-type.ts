import type { Answer, Field } from '../model/field.ts'

/** Why an answer cannot be stored in a field at all. One that only breaks a rule is stored as a draft. */
export function typeProblem(field: Field, answer: Answer): string | undefined {
  switch (field.kind) {
    case 'section':
      return 'A section heading takes no answer.'
    case 'note':
      return 'A note takes no answer.'
    case 'group':
      return 'A group takes no answer. The fields in it do.'
    case 'number':
      return Number.isFinite(answer) ? undefined : 'The answer must be a number.'
    case 'checkbox':
      return typeof answer === 'boolean' ? undefined : 'The answer must be true or false.'
    case 'choice':
      return typeof answer === 'string' || typeof answer === 'number'
        ? undefined
        : 'The answer must be the value of one option.'
    case 'multichoice':
      return Array.isArray(answer) ? undefined : 'The answer must be a list of option values.'
    default:
      return typeof answer === 'string' ? undefined : 'The answer must be text.'
  }
}
