import type { Field } from './field.ts'
import { takesAnswer } from './kinds.ts'
import { LIMITS } from './limits.ts'

/** A form seen as the tree that its fields' `parent` makes of it. */
export class FormTree {
  private readonly byId = new Map<string, Field>()
  private readonly byParent = new Map<string | undefined, Field[]>()

  constructor(form: readonly Field[]) {
    for (const field of form) {
      this.byId.set(field.id, field)
      if (!this.byParent.get(field.parent)?.push(field)) this.byParent.set(field.parent, [field])
    }
  }

  field(id: string | undefined): Field | undefined {
    return id === undefined ? undefined : this.byId.get(id)
  }

  /** Without an id, the fields at the top. */
  children(id?: string): readonly Field[] {
    return this.byParent.get(id) ?? []
  }

  /** All that is below a field, or in the whole form, with each group in front of what it holds. */
  descendants(id?: string): Field[] {
    const found: Field[] = []
    const waiting = this.children(id).toReversed()
    for (let field = waiting.pop(); field; field = waiting.pop()) {
      found.push(field)
      for (const child of this.children(field.id).toReversed()) waiting.push(child)
    }
    return found
  }

  /** The groups around a field, outermost first. It stops one past the limit, so a cycle ends too. */
  ancestors(field: Field): Field[] {
    const found: Field[] = []
    let parent = this.field(field.parent)
    for (; parent && found.length <= LIMITS.nesting; parent = this.field(parent.parent)) found.unshift(parent)
    return found
  }

  /** A field's name where it stands alone: a box is named with its question. */
  fullLabel(field: Field): string {
    return [...this.ancestors(field), field].map(numberedLabel).join(' › ')
  }
}

const trees = new WeakMap<readonly Field[], FormTree>()

export function treeOf(form: readonly Field[]): FormTree {
  let tree = trees.get(form)
  if (!tree) trees.set(form, (tree = new FormTree(form)))
  return tree
}

/** The name of a field's property in JSON Schema. */
export function keyOf({ id, key }: Pick<Field, 'id' | 'key'>): string {
  return key ?? id
}

export function numberedLabel({ number, label }: Field): string {
  return number === undefined ? label : `${number} ${label}`
}

/** A field with an answer of its own at the top of the form, or a group there. */
export function isQuestion({ kind, parent }: Field): boolean {
  return parent === undefined && kind !== 'section' && kind !== 'note'
}

/** The run of a form from the first field that passes a test to the last, with the headings and groups that lead into it. */
export function fieldsAround(form: readonly Field[], test: (field: Field) => boolean): Field[] {
  const first = form.findIndex(test)
  const start = form.slice(0, Math.max(first, 0)).findLastIndex(({ kind }) => takesAnswer(kind)) + 1
  return form.slice(start, form.findLastIndex(test) + 1)
}
