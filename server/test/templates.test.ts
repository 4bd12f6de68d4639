import { fromJsonSchema } from '@cofill/shared/exchange/schema/from-json-schema.ts'
import { toJsonSchema } from '@cofill/shared/exchange/schema/to-json-schema.ts'
import { TEMPLATES } from '@cofill/shared/exchange/templates/index.ts'
import { TEMPLATE_IDS } from '@cofill/shared/exchange/templates/info.ts'
import { newTodoSchema } from '@cofill/shared/model/todo.ts'
import { patterns } from '@cofill/shared/rules/patterns.ts'
import { validateAnswer } from '@cofill/shared/rules/validate.ts'
import { describe, expect, it } from 'vitest'

describe.each(TEMPLATE_IDS)('the template %s', (id) => {
  const { name, form, todos } = TEMPLATES[id]

  it('is a sound form that survives export and import', () => {
    expect(fromJsonSchema(toJsonSchema(form, name), patterns)).toEqual({ form, title: name, warnings: [] })
  })

  it('has defaults that keep its own rules', () => {
    expect(
      form.filter((field) => field.default !== undefined && validateAnswer(field, field.default)),
    ).toEqual([])
  })

  it('links each todo to one of its fields', () => {
    for (const todo of todos) expect(form.map((field) => field.id)).toContain(newTodoSchema.parse(todo).field)
  })
})
