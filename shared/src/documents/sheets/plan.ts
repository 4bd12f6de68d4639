import type { Place } from './address.ts'

export const COLUMN_ROLES = ['question', 'answer', 'mark', 'number', 'guidance', 'section', 'ignore'] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

/** What a person says about one sheet. All else is guessed around it. */
export interface SheetCorrections {
  isOn?: boolean
  /** Rows that are the header of a table, or are not. */
  headers?: Record<number, boolean>
  /** By the column's letters. */
  roles?: Record<string, ColumnRole>
  /** Cells that are a question or its answer, or are not. */
  cells?: Record<string, boolean>
}

/** By the sheet's position, from 0. */
export type Corrections = Record<number, SheetCorrections | undefined>

/** A place for one answer. */
export interface Box extends Place {
  label: string
  /** For a choice by marks, each option's column. */
  marks?: { column: number; label: string }[]
  /** What the cell holds until someone answers. */
  preset?: string
  hint?: string
  /** It is one of many in a column, where answers tend to be long. */
  isInTable: boolean
}

/** How much speaks for a question: the way its cell is set up, an empty cell, or only its wording. */
export const CERTAINTY = { wording: 0, emptyCell: 1, setUp: 2 } as const

/** Its place is that of its wording. */
export interface Question extends Place {
  type: 'question'
  wording: string
  number?: string
  guidance: string[]
  boxes: Box[]
  certainty: number
}

export interface Heading extends Place {
  type: 'heading'
  text: string
}

export type Item = Question | Heading

/** What was found on one sheet. */
export interface SheetPlan {
  items: Item[]
  headerRows: number[]
  roles: Map<number, ColumnRole>
  warnings: string[]
}

export function questionsOf({ items }: Pick<SheetPlan, 'items'>): Question[] {
  return items.filter((item) => item.type === 'question')
}
