import * as z from 'zod/mini'
import { CofillError } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import { inputFailure } from '../parse.ts'
import { keysOf, LIGHT, weightOf, type Steps } from './steps.ts'

type Checked = { data: unknown; issues?: undefined } | { issues: z.core.$ZodIssue[] }

/** What is checked in one go, also if every part of it is wrong. */
const WHOLE_WEIGHT = 10_000

function* checkWhole(schema: z.core.$ZodType, input: unknown): Steps<Checked> {
  const { data, error } = z.safeParse(schema, input)
  yield weightOf(input, LIGHT) / 10 + 10 * (error?.issues.length ?? 0)
  return error ? { issues: error.issues } : { data }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Checks each child by itself, and gives up once there are more problems than a reply lists. */
function* checkEach<Key extends string | number>(
  children: Iterable<[Key, unknown]>,
  schemaAt: (key: Key) => z.core.$ZodType,
  issues: z.core.$ZodIssue[],
): Steps<[Key, unknown][]> {
  const checked: [Key, unknown][] = []
  for (const [key, child] of children) {
    const result = yield* check(schemaAt(key), child)
    if (!result.issues) checked.push([key, result.data])
    else for (const issue of result.issues) issues.push({ ...issue, path: [key, ...issue.path] })
    if (issues.length > LIMITS.problems) break
  }
  return checked
}

/** Takes a large input apart along its schema. Each container's own rules are then asked of what its children gave. */
function* check(schema: z.core.$ZodType, input: unknown): Steps<Checked> {
  const issues: z.core.$ZodIssue[] = []
  if (weightOf(input, WHOLE_WEIGHT) <= WHOLE_WEIGHT) return yield* checkWhole(schema, input)
  if (schema instanceof z.core.$ZodOptional || schema instanceof z.core.$ZodNullable)
    return yield* check(schema._zod.def.innerType, input)
  if (schema instanceof z.core.$ZodPipe) {
    const first = yield* check(schema._zod.def.in, input)
    return first.issues ? first : yield* check(schema._zod.def.out, first.data)
  }
  if (schema instanceof z.core.$ZodUnion && typeof input === 'object') {
    const fits = (option: z.core.$ZodType): boolean =>
      isRecord(input)
        ? [...(option._zod.propValues?.type ?? [])].some((type) => type === input.type)
        : option instanceof z.core.$ZodArray
    const option = schema._zod.def.options.find(fits)
    if (option) return yield* check(option, input)
  }
  if (schema instanceof z.core.$ZodArray && Array.isArray(input)) {
    const { element, checks = [] } = schema._zod.def
    const own = (some: typeof checks): z.core.$ZodType =>
      new z.core.$ZodArray({ type: 'array', element: z.unknown(), checks: some })
    const length = z.safeParse(own(checks.filter((one) => one instanceof z.core.$ZodCheckMaxLength)), input)
    if (length.error) return { issues: length.error.issues }
    const items = yield* checkEach(input.entries(), () => element, issues)
    return issues.length
      ? { issues }
      : yield* checkWhole(
          own(checks),
          items.map(([, item]) => item),
        )
  }
  if (schema instanceof z.core.$ZodRecord && isRecord(input)) {
    const { keyType, valueType } = schema._zod.def
    const data: Record<string, unknown> = {}
    for (const key of keysOf(input)) {
      const [checked] = yield* checkEach([[key, input[key]]], () => valueType, issues)
      yield* checkEach([[key, key]], () => keyType, issues)
      if (issues.length > LIMITS.problems) break
      if (!issues.length) data[key] = checked?.[1]
    }
    return issues.length ? { issues } : { data }
  }
  if (schema instanceof z.core.$ZodObject && isRecord(input)) {
    const { def } = schema._zod
    const present = Object.keys(def.shape).flatMap((key): [string, unknown][] =>
      Object.hasOwn(input, key) ? [[key, input[key]]] : [],
    )
    const entries = yield* checkEach(present, (key) => def.shape[key] ?? z.unknown(), issues)
    const shape = { ...def.shape, ...Object.fromEntries(present.map(([key]) => [key, z.unknown()])) }
    return issues.length
      ? { issues }
      : yield* checkWhole(new z.core.$ZodObject({ ...def, shape }), {
          ...input,
          ...Object.fromEntries(entries),
        })
  }
  return yield* checkWhole(schema, input)
}

/** `safeParse`, for input of any size. */
export function checkSteps<Schema extends z.core.$ZodType>(
  schema: Schema,
  input: unknown,
): Steps<{ data: z.infer<Schema>; issues?: undefined } | { issues: z.core.$ZodIssue[] }>
export function checkSteps(schema: z.core.$ZodType, input: unknown): Steps<Checked> {
  return check(schema, input)
}

/** `parse`, for input of any size. */
export function* parseSteps<Schema extends z.core.$ZodType>(
  schema: Schema,
  input: unknown,
): Steps<z.infer<Schema>> {
  const result = yield* checkSteps(schema, input)
  if (result.issues) throw new CofillError(inputFailure(result.issues))
  return result.data
}
