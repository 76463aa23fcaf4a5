import { JOBS, optionRows, PAST_DAYS, PAST_JOBS } from './jobs'
import { useTheLog, type WatchedApp } from './watched-app'

export async function atAllocationDesk(app: WatchedApp) {
  const { call, act, load, measure, restart } = app
  const history = PAST_DAYS.flatMap((day) => optionRows(PAST_JOBS, () => `,${day}`))
  await load('importing.import', ['job,machine,load,day', ...history])
  await call('training.train', { days: PAST_DAYS, objective: 'makespan' })
  const view = () => call('today.view', { focus: {} })
  /** After a change the page asks for all that it shows, so work that was put off until then is counted too. */
  const change = (what: string, work: () => Promise<unknown>) =>
    measure(what, async () => {
      await work()
      return (await Promise.all([view(), call('today.guard'), call('today.proposeNext')]))[0]
    })

  const file = ['job,machine,load', ...optionRows(JOBS)]
  let shown = await change('queue the file', () => load('today.queueFile', file, { request: 'file' }))
  shown = await change('clear the queue', () => act('today.clearQueue', shown))
  shown = await change('undo that', () => act('today.undo', shown.undo))
  await change('assign the queue', async () => {
    for (let round = { revision: shown.revision, left: JOBS }; round.left > 0;)
      round = await act('today.assignQueue', round)
  })
  await restart()
  await measure('first view after a restart', view, true)
  await measure('the best in hindsight', () => call('today.settle'))
  const entry = { kind: 'amounts', amounts: ['M1', 'M2'].map((machine) => ({ machine, load: 5 })) }
  await change('a new job', async () => act('today.assign', await call('today.propose', entry)))
  shown = await change('cancel a job', () => act('today.cancel', { job: 5 }))
  shown = await change('undo', () => act('today.undo', shown.undo))
  await change('redo', () => act('today.redo', shown.redo))
  await change('move a job', async () => {
    const [{ option }] = await call('today.alternatives', { job: 6 })
    await act('today.move', { job: 6, option })
  })
  await change('finish a job', () => act('today.finish', { job: 7, amount: 9 }))
  await change('a breakdown', async () => {
    await act('today.setDown', { machine: 'M5', down: true })
    const { token } = await call('today.rescuePlan', { machine: 'M5' })
    await act('today.rescue', { machine: 'M5', token })
  })
  await change('allow splitting', () => act('today.setSplitting', { allowed: true }))
  await change('and forbid it', () => act('today.setSplitting', { allowed: false }))
  await change('load the file again', () => load('today.queueFile', file, { request: 'again' }))
  await useTheLog(app, shown.day)
  await change('close the day', async () => {
    const { revision } = await call('today.summary')
    await act('today.close', { revision, carryOver: true })
  })
  await change('finish a job of the day before', () => act('today.finish', { job: 8 }))
}
