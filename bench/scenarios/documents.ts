import ExcelJS from 'exceljs'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Case, Scenario } from '../harness/scenario.ts'
import { scaled } from '../harness/settings.ts'
import { range } from '../harness/waiting.ts'
import { prose } from '../load/prose.ts'

const SHEET = 'xl/worksheets/sheet1.xml'

async function questionnaire(questions: number): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook()
  const sheet = book.addWorksheet('Questions')
  sheet.addRow(['No.', 'Question', 'Answer', 'Comment']).font = { bold: true }
  for (const at of range(questions))
    sheet.addRow([`Q-${at}`, `${at} ${prose(120)}?`]).getCell(3).dataValidation = {
      type: 'list',
      formulae: ['"Yes,No,N/A"'],
    }
  const line = { style: 'thin' } as const
  for (const at of range(4 * questions))
    sheet.getCell(2 + (at >> 2), 1 + (at % 4)).style = {
      border: { top: line, left: line, bottom: line, right: line },
      alignment: { wrapText: true },
    }
  return new Uint8Array(await book.xlsx.writeBuffer())
}

/** The sheet and its drop-down say that they reach to the last row there is. */
function claimingAllRows(bytes: Uint8Array): Uint8Array {
  const parts = unzipSync(bytes)
  const xml = strFromU8(parts[SHEET] ?? new Uint8Array())
    .replace(/(<dimension ref="A1:|sqref="C2:)\w+/g, '$1C1048576')
    .replace('</sheetData>', '<row r="1048576"><c r="C1048576"/></row></sheetData>')
  return zipSync({ ...parts, [SHEET]: strToU8(xml) })
}

export const documents: Scenario = {
  title: 'Reading a workbook, and writing an answer to each of its questions',
  columns: { time: 'Time, ms', memory: 'Peak memory above the start, MB' },
  async cases(settings, shared) {
    const folder = shared.folder()
    const count = scaled(settings, 1_000)
    const [small, large] = [await questionnaire(count / 2), await questionnaire(5 * count)]
    const usual = await questionnaire(count)
    const caseOf = (name: string, label: string, bytes: Uint8Array): Case => {
      const path = join(folder, name)
      writeFileSync(path, bytes)
      const args = ['--expose-gc', join(import.meta.dirname, '../load/document-process.js'), name, path]
      return {
        name,
        label,
        run: async () => JSON.parse((await promisify(execFile)(process.execPath, args)).stdout),
      }
    }
    return [
      caseOf('cofill', `Cofill, ${count} questions`, usual),
      caseOf('exceljs', 'exceljs, loading and saving the same', usual),
      caseOf('claimed', 'Cofill, the same claiming 1,048,576 rows', claimingAllRows(usual)),
      caseOf('small', `Cofill, ${count / 2} questions`, small),
      caseOf('large', `Cofill, ${5 * count} questions`, large),
    ]
  },
}
