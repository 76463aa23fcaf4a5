<!-- @component Says what really happened to a job, and when. -->
<script lang="ts">
  import AmountInput from '../../shared/AmountInput.svelte'
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import Field from '../../shared/Field.svelte'
  import FormDialog from '../../shared/FormDialog.svelte'
  import TimeField from '../../shared/TimeField.svelte'
  import { formatWhen } from '../../shared/wall-time'
  import ReasonField from '../../today/ReasonField.svelte'
  import MadeField, { madeOf } from '../MadeField.svelte'
  import type { StepView } from '../types'
  import { REPORTS, reportsFor } from './reports'

  let { step, now, onclose }: { step: StepView; now: number; onclose: () => void } = $props()

  const reports = $derived(reportsFor(step))
  let report = $derived(reports[0])
  let option = $derived(step.options.find(({ machine }) => machine === step.machine)?.option)
  let time = $state<number | null>(null)
  let made = $state<number | null>(null)
  let minutesLeft = $state<number | null>(null)
  let reason = $state('')

  const assumedTime = $derived(
    report === 'started' && step.assumed.start
      ? step.start
      : report === 'finished' && step.assumed.end
        ? step.end
        : null,
  )
  const mayBeElsewhere = $derived(
    (report === 'started' || report === 'finished') &&
      step.options.length > 1 &&
      (step.status === 'waiting' || (step.assumed.start && (step.status === 'running' || step.assumed.end))),
  )

  function send(request: string): Promise<unknown> {
    const about = { request, job: step.job }
    const timed = { ...about, at: time ?? undefined }
    switch (report) {
      case 'started':
      case 'resumed':
        return call('clock.start', { ...timed, option })
      case 'paused':
        return call('clock.pause', { ...timed, reason })
      case 'part':
        return call('clock.finish', { ...timed, ...madeOf(step, made) })
      case 'finished':
        return call('clock.finish', { ...timed, option })
      case 'notStarted':
        return call('clock.notYet', { ...about, what: 'started' })
      case 'notFinished':
        return call('clock.notYet', { ...about, what: 'finished', minutesLeft: minutesLeft ?? undefined })
    }
  }
</script>

<FormDialog title="Report on {step.id}" confirm="Report" send={(_, request) => send(request)} {onclose}>
  <fieldset aria-label="What happened">
    {#each reports as each (each)}
      <label class="row">
        <input type="radio" name="report" value={each} bind:group={report} />
        {REPORTS[each]}
      </label>
    {/each}
  </fieldset>
  {#if report === 'part'}<MadeField {step} required bind:made />{/if}
  {#if report === 'notFinished'}
    <Field label="Time still needed" hint="Minutes, or h:mm. If empty, Loadline estimates it.">
      <AmountInput time bind:value={minutesLeft} />
    </Field>
  {:else if report === 'notStarted'}
    <p class="muted small">The job, and what was assumed after it, is planned again from now.</p>
  {:else}
    <div class="when">
      <TimeField label="When" placeholder="Now" {now} look="back" bind:value={time} />
      {#if assumedTime !== null}
        <Button onclick={() => (time = assumedTime)}>As planned, {formatWhen(assumedTime, now)}</Button>
      {/if}
    </div>
  {/if}
  {#if mayBeElsewhere}
    <Field label="On">
      <select bind:value={option}>
        {#each step.options as each (each.option)}<option value={each.option}>{each.machine}</option>{/each}
      </select>
    </Field>
  {/if}
  {#if report === 'paused'}<ReasonField bind:reason />{/if}
</FormDialog>

<style>
  fieldset {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }

  .when {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: 1fr;
    gap: var(--space-2);
  }

  .when :global(button) {
    margin-top: 1.43rem;
  }
</style>
