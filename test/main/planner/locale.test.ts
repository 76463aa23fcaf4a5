import { expect, onTestFinished, test } from 'vitest'
import { setWordingLocale } from '../../../core/words/locale'
import { at, clockDesk } from '../../support/shop-desk'

test('sentences write their times as the page that asks does', async () => {
  onTestFinished(() => setWordingLocale(undefined))
  const desk = await clockDesk(['A'])
  await desk.act('clock.down', { machine: 'A', to: at('14:00') })
  const ask = async (locale: string) =>
    JSON.parse(
      await desk.planner.answer(JSON.stringify({ id: locale, name: 'log.entries', input: {}, locale })),
    )

  expect((await ask('en-US')).value.entries[0].what).toMatch(/to Mon, Mar 2, 02:00\sPM$/)
  expect((await ask('en-GB')).value.entries[0].what).toMatch(/to Mon,? 2 Mar, 14:00$/)
  expect((await ask('not a locale')).failure.message).toContain('language tag')
})
