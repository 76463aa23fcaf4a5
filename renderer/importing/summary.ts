import type { DaysPreview, Preview } from '../../main/planner/importing/preview'
import { formatCount, formatDay } from '../shared/format'
import type { Shell } from '../shared/shell'
import type { Words } from '../shared/words'
import { describeTally } from '../data/import-wording'

export interface Summary {
  headline: string
  detail: string
  importable: boolean
  /** Whether its jobs could be today's. */
  queueable: boolean
}

export function summarise(
  { effect, layout, rows, questions }: Preview,
  { words, clock }: Pick<Shell, 'words' | 'clock'>,
): Summary {
  const blocked = (headline: string, detail: string): Summary => ({
    headline,
    detail,
    importable: false,
    queueable: false,
  })
  if (questions.length) return blocked('One question first', 'Answer it above to see the preview.')
  if (effect.on === 'nothing' || !layout || rows.good === 0)
    return blocked('Nothing to import yet', 'The message above says why.')
  if (effect.on === 'queue')
    return {
      ...blocked(
        formatCount(rows.good, 'row of open orders', 'rows of open orders'),
        effect.unknownTypes.length
          ? 'Every type needs its times first.'
          : 'They go on to the Today screen, timed from your table of run times.',
      ),
      queueable: effect.unknownTypes.length === 0,
    }

  const news = effect.added + effect.changed > 0
  const headline = describeTally(effect, layout, words)
  if (effect.on === 'rates')
    return { ...blocked(headline, 'The preview shows the times that they give a job.'), importable: news }
  if (effect.on === 'shop')
    return {
      ...blocked(
        headline,
        layout === 'shifts'
          ? 'They replace the weeks and dates that the file names. The others stay.'
          : 'Any changeover that the file leaves out stays as it is.',
      ),
      importable: news,
    }
  if (effect.on === 'machines')
    return {
      ...blocked(headline, `Any ${words.machine} that the file leaves out stays as it is.`),
      importable: news,
    }
  return {
    headline: effect.overlap ? headline : 'One question first',
    detail: extentOf(effect, words),
    importable: news && effect.overlap !== null,
    queueable: (clock || effect.days === 1) && layout !== 'log',
  }
}

function extentOf({ days, span, machines, log }: DaysPreview, words: Words): string {
  const dates = span ? ` (${[...new Set(span)].map((label) => formatDay(label)).join(' to ')})` : ''
  const parts = [
    formatCount(days, 'day') + dates,
    machines && formatCount(machines, words.machine, words.machines),
    log && formatCount(log.types, 'type'),
  ]
  return parts.filter(Boolean).join(' · ')
}
