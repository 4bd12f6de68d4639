import { readFileSync } from 'node:fs'
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { BENCH } from './paths.ts'
import type { Row, Scenario } from './scenario.ts'
import type { ScenarioName, Settings } from './settings.ts'
import { TARGETS, type Source, type Target } from './targets.ts'

type Results = Map<ScenarioName, Row[]>

function format(value: number | undefined): string {
  if (value === undefined || Number.isNaN(value)) return '–'
  return value.toLocaleString(
    'en-US',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  )
}

function table(title: string, head: string[], rows: string[][]): string {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  return `### ${title}\n\n${lines.join('\n')}\n`
}

export function scenarioTable({ title, columns }: Scenario, rows: Row[]): string {
  const cells = ({ label, result }: Row): string[] => [
    label,
    ...Object.keys(columns).map((name, index) => {
      if (typeof result === 'object') return format(result[name])
      return index ? '–' : result
    }),
  ]
  return table(title, ['', ...Object.values(columns)], rows.map(cells))
}

function read(results: Results, [scenario, row, figure]: Source): number | string {
  const result = results.get(scenario)?.find(({ name }) => name === row)?.result ?? 'not run'
  return typeof result === 'object' ? (result[figure] ?? NaN) : result
}

function judge(results: Results, { of, over, unit, limit }: Target): [measured: string, verdict: string] {
  const ours = read(results, of)
  if (typeof ours === 'string') return [ours, ours === 'not run' ? '–' : '**missed**']
  const base = over ? read(results, over) : 1
  if (typeof base === 'string') return [`${format(ours)} ${unit}; the comparison: ${base}`, '–']
  const value = ours / base
  const measured = over
    ? `${format(value)} × (${format(ours)} / ${format(base)} ${unit})`
    : `${format(ours)} ${unit}`
  const isMet = base > 0 && (over ? value <= limit : value < limit)
  return [measured, isMet ? 'met' : '**missed**']
}

export function targetsTable(results: Results, { scale }: Settings): string {
  const rows = TARGETS.filter(({ of }) => results.has(of[0])).map((target) => [
    target.label,
    target.over ? `at most ${target.limit} ×` : `under ${target.limit} ${target.unit}`,
    ...judge(results, target),
  ])
  const title = scale === 1 ? 'Targets' : `Targets, at ${scale} of the sizes that they are set for`
  return table(title, ['What', 'Target', 'Measured', 'Result'], rows)
}

export function hardware({ runs, seconds }: Settings): string {
  const { dependencies }: { dependencies: Record<string, string> } = JSON.parse(
    readFileSync(join(BENCH, 'package.json'), 'utf8'),
  )
  return [
    `Hardware: ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${arch()}, Node ${process.versions.node}.`,
    `Peers: Hocuspocus ${dependencies['@hocuspocus/server']}, ShareDB ${dependencies.sharedb}.`,
    `${runs === 1 ? 'One run' : `Medians of ${runs} runs`}, with ${seconds} s of measured typing. The whole took ${(process.uptime() / 60).toFixed(1)} minutes.`,
  ].join('\n')
}
