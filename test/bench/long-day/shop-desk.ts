import { momentText } from '../../../core/problem/job-fields'
import { JOBS, optionRows, PAST_DAYS, PAST_JOBS } from './jobs'
import { useTheLog, type WatchedApp } from './watched-app'

const HOUR = 3600

async function train({ call, load }: WatchedApp) {
  const history = PAST_DAYS.flatMap((day) =>
    optionRows(PAST_JOBS, (job) => {
      const arrival = Date.parse(day) / 1000 + 7 * HOUR + 4 * job
      return `,${day},${momentText(arrival)},${momentText(arrival + 600 * (1 + (job % 5)))}`
    }),
  )
  await load('importing.import', ['job,machine,load,day,arrival,due', ...history])
  await call('training.train', { days: PAST_DAYS, objective: 'tardiness', quick: true })
}

export async function atShopDesk(app: WatchedApp, { steps, model }: { steps: number; model: boolean }) {
  const { call, act, load, measure, restart } = app
  await act('clock.switchOn')
  if (model) await train(app)
  const { now } = await call('clock.view')
  /** After a change the page asks for all that it shows, so work that was put off until then is counted too. */
  const change = (what: string, work: () => Promise<unknown>) =>
    measure(what, async () => {
      await work()
      const timeline = call('clock.timeline', { from: now, to: now + 8 * HOUR })
      return (await Promise.all([call('clock.view'), timeline, call('clock.guard')]))[0]
    })
  /** In a later export, every hundredth order is due an hour sooner. */
  const exported = (isLater: boolean) => [
    'job,machine,load,order,step,due',
    ...optionRows(JOBS, (job) => {
      const order = Math.floor(job / steps)
      const hours = 4 + (order % 20) - Number(isLater && order % 100 === 0)
      return `,O${order},${1 + (job % steps)},${momentText(now + HOUR * hours)}`
    }),
  ]
  const [first, later] = [false, true].map(exported)

  let shown = await change('queue the file', () => load('clock.loadFile', first, { request: 'first' }))
  shown = await change('clear the queue', () => act('clock.clearQueue', shown))
  await change('undo that', () => act('clock.undo', shown.undo))
  await change('assign the queue', async () => {
    for (let round = { left: JOBS }; round.left > 0;) round = await act('clock.assignQueue', round)
  })
  await restart()
  const { span, day } = await measure('first view after a restart', () => call('clock.view'), true)
  await measure('the whole timeline', () => call('clock.timeline', span), true)
  const lineOf = async (machine: string) => (await call('clock.line', { machine })).jobs
  const amounts = ['M1', 'M2'].map((machine) => ({ machine, load: 5 }))
  const ask = (due: number) => call('clock.propose', { entry: { kind: 'amounts', due, amounts } })
  await measure('asking when', () => ask(now + 2 * HOUR))
  shown = await change('a rush order', async () => act('clock.assign', await ask(now + HOUR)))
  shown = await change('undo', () => act('clock.undo', shown.undo))
  await change('redo', () => act('clock.redo', shown.redo))
  await measure('find an order', async () => {
    await call('clock.find', { search: 'O12' })
    await call('clock.order', { job: 12 })
  })

  const line = await lineOf('M9')
  const move = { job: line[20].job, option: 0, before: null }
  await measure("a move's preview", () => call('clock.previewMove', move))
  await change('its drop', () => act('clock.move', move))
  await change('change a due time', () => act('clock.changeOrder', { job: line[30].job, due: now + HOUR }))
  await change('cancel an order', () => act('clock.cancel', { jobs: [line[40].job] }))
  await change('start a job out of turn', () => act('clock.start', { job: line[3].job }))
  await change('finish it', () => act('clock.finish', { job: line[3].job }))
  await change('a breakdown', () => act('clock.down', { machine: 'M5' }))
  await change('load a later export', () => load('clock.loadFile', later, { request: 'later' }))
  const { token } = await measure('a re-plan of 2 s', () => call('clock.replan', { seconds: 2 }))
  if (token) await change('accept it', () => act('clock.acceptReplan', { token }))
  await useTheLog(app, day)
  shown = await change('close the day', async () => act('clock.close', await call('clock.report')))
  await change('undo the closing', () => act('clock.undo', shown.undo))
}
