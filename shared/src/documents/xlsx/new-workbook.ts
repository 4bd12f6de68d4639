import { utf8 } from '../../exchange/text-codec.ts'
import { packEntry, writeZip } from '../package/zip.ts'
import { addressOf, type Place } from '../sheets/address.ts'
import { toOfficeText } from './strings.ts'

export const STYLE = {
  plain: 0,
  header: 1,
  heading: 2,
  hint: 3,
  answer: 4,
  date: 5,
  number: 6,
  unwrapped: 7,
} as const

export interface NewCell {
  value: string | number | undefined
  style: number
}

export interface NewSheet {
  name: string
  /** 0 hides a column. */
  widths: number[]
  rows: NewCell[][]
  isHidden?: boolean
  hiddenRows?: ReadonlySet<number>
  /** Drop-downs, as cells and the range that has their items. */
  lists?: { cells: string[]; range: string }[]
}

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

const font = (more: string, size = 11): string =>
  `<font>${more}<sz val="${size}"/><name val="Calibri"/></font>`
const side = (name: string): string => `<${name} style="thin"><color rgb="FFC8CDD5"/></${name}>`
const style = (format: number, fontId: number, fill: number, border: number): string =>
  `<xf numFmtId="${format}" fontId="${fontId}" fillId="${fill}" borderId="${border}" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" vertical="top" wrapText="1"/></xf>`

/** In the order of `STYLE`. */
const STYLES = `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
<fonts>${font('')}${font('<b/>')}${font('<b/>', 13)}${font('<i/>', 10)}</fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFE8EBF5"/></patternFill></fill></fills>
<borders><border/><border>${['left', 'right', 'top', 'bottom'].map(side).join('')}</border></borders>
<cellXfs>${[style(0, 0, 0, 0), style(0, 1, 2, 0), style(0, 2, 0, 0), style(0, 3, 0, 0), style(49, 0, 0, 1), style(164, 0, 0, 1), style(0, 0, 0, 1)].join('')}<xf/></cellXfs></styleSheet>`

function sheetXml({ widths, rows, hiddenRows, lists = [] }: NewSheet): string {
  const columns = widths.map(
    (width, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${width || 10}" customWidth="1"${width ? '' : ' hidden="1"'}/>`,
  )
  const cellXml = ({ value, style }: NewCell, place: Place): string => {
    const start = `<c r="${addressOf(place)}" s="${style}"`
    if (typeof value === 'number') return `${start}><v>${value}</v></c>`
    return value
      ? `${start} t="inlineStr"><is><t xml:space="preserve">${toOfficeText(value)}</t></is></c>`
      : `${start}/>`
  }
  const data = rows.map(
    (cells, at) =>
      `<row r="${at + 1}"${hiddenRows?.has(at + 1) ? ' hidden="1"' : ''}>${cells.map((cell, index) => cellXml(cell, { row: at + 1, column: index + 1 })).join('')}</row>`,
  )
  const rules = lists.map(
    ({ cells, range }) =>
      `<dataValidation type="list" allowBlank="1" sqref="${cells.join(' ')}"><formula1>${range}</formula1></dataValidation>`,
  )
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
  return `<worksheet ${MAIN}>${frozen}<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData>${rules.length ? `<dataValidations>${rules.join('')}</dataValidations>` : ''}</worksheet>`
}

function relationsXml(targets: [type: string, target: string][]): string {
  const each = targets.map(
    ([type, target], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  )
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`
}

/** A workbook from nothing. */
export function newWorkbook(sheets: readonly NewSheet[]): Uint8Array<ArrayBuffer> {
  const path = (at: number): string => `worksheets/sheet${at + 1}.xml`
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}" ContentType="${TYPE}.${type}+xml"/>`
  const tabs = sheets.map(
    ({ name, isHidden }, at) =>
      `<sheet name="${name}" sheetId="${at + 1}"${isHidden ? ' state="hidden"' : ''} r:id="r${at}"/>`,
  )
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${override('workbook.xml', 'sheet.main')}${override('styles.xml', 'styles')}${sheets.map((_, at) => override(path(at), 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationsXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml([
      ...sheets.map((_, at): [string, string] => ['worksheet', path(at)]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/${path(at)}`, sheetXml(sheet)])),
  }
  return writeZip(Object.entries(parts).map(([name, xml]) => packEntry(utf8(name), utf8(HEAD + xml))))
}
