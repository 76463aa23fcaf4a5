<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Chart from '../shared/Chart.svelte'
  import { call } from '../shared/client'
  import Dialog from '../shared/Dialog.svelte'
  import { capitalised, formatCount, formatPercent, formatTime } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import { ALLOCATION_GUARD_LOOKS } from './guard-look'
  import ReasonField from './ReasonField.svelte'
  import type { AllocationGuardView } from './types'

  let { guard, onclose }: { guard: AllocationGuardView; onclose: () => void } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const pressures = query(() => call('today.pressures'))
  const look = $derived(ALLOCATION_GUARD_LOOKS[guard.state])
  const fallenBack = $derived(guard.state === 'fallen-back')
  const request = crypto.randomUUID()
  let reason = $state('')

  async function switchRule(): Promise<void> {
    if (guard.state === 'no-model') shell.go('training')
    else await shell.attempt(() => call('today.setFallback', { request, on: !fallenBack, reason }))
    onclose()
  }
</script>

<Dialog title="Fallback" wide {onclose} onsubmit={switchRule}>
  <Notice tone={look.tone === 'neutral' ? 'info' : look.tone} title={look.name}>
    <p>{guard.reason}</p>
    {#if guard.since}
      <p>
        Since {formatTime(guard.since)}, after {formatCount(guard.sinceJob ?? 0, words.job, words.jobs)}.
        {#if guard.note}The reason given: {guard.note}{/if}
      </p>
    {/if}
  </Notice>
  <p class="muted">
    The weights (α) say how much each {words.machine} is needed on a usual day. If today goes too differently, the
    fallback takes over: a cautious rule that looks only at today.
  </p>
  {#if guard.state !== 'no-model'}
    {#if pressures.value?.length}
      {@const points = [{ job: 0, pressure: 0 }, ...pressures.value]}
      {@const last = points[points.length - 1].job}
      <Chart
        type="line"
        height="13rem"
        label="Distance to the fallback's threshold after each {words.job}: now {formatPercent(
          guard.pressure,
          0,
        )} of the way."
        x="{capitalised(words.jobs)} assigned today"
        y="Way to the threshold (%)"
        data={(palette) => ({
          datasets: [
            {
              label: 'Today',
              data: points.map(({ job, pressure }) => ({ x: job, y: 100 * pressure })),
              borderColor: palette.first,
              pointStyle: 'line',
            },
            {
              label: 'Threshold',
              data: [0, last].map((x) => ({ x, y: 100 })),
              borderColor: palette.bad,
              borderDash: [6, 4],
              pointStyle: 'dash',
            },
          ],
        })}
        options={{
          elements: { point: { radius: 0 }, line: { borderWidth: 2 } },
          interaction: { mode: 'nearest', axis: 'x', intersect: false },
          scales: {
            x: { type: 'linear', max: last, ticks: { precision: 0 } },
            y: { min: 0, suggestedMax: 110 },
          },
        }}
      />
    {/if}
    {#if !fallenBack}<ReasonField label="Reason for forcing it (optional)" bind:reason />{/if}
  {/if}

  {#snippet actions()}
    <Button type="submit">
      {#if guard.state === 'no-model'}
        Train a model
      {:else}
        {fallenBack ? 'Resume the model' : 'Force the fallback'}
      {/if}
    </Button>
    <Button variant="primary" autofocus onclick={() => onclose()}>Close</Button>
  {/snippet}
</Dialog>
