<!-- @component The selected order: when it will be ready and why, its steps, and what can be done with it. -->
<script lang="ts">
  import Badge from '../../shared/Badge.svelte'
  import Button from '../../shared/Button.svelte'
  import { formatNumber, formatOdds } from '../../shared/format'
  import { jobName } from '../../shared/job-name'
  import { formatWhen } from '../../shared/wall-time'
  import { onCommands } from '../../today/keys'
  import type { Moving } from '../moving/moving.svelte'
  import Punctuality from '../Punctuality.svelte'
  import type { Selection } from '../selection.svelte'
  import type { ClockView, OrderView, StepView } from '../types'
  import { dueText, leadingTime, likelyText } from '../wording'
  import JobActions from './JobActions.svelte'
  import Steps from './Steps.svelte'

  interface Props {
    view: ClockView
    order: OrderView
    step: StepView
    selection: Selection
    moving: Moving
  }
  let { view, order, step, selection, moving }: Props = $props()

  const { now, revision } = $derived(view)
  const leading = $derived(leadingTime(order))
  const ending = $derived(
    order.status !== 'done'
      ? leading?.word
      : order.jobs.at(-1)?.assumed.end
        ? 'Assumed finished'
        : 'Finished',
  )
  const { forecast } = $derived(order)
  const explanation = $derived(order.risk?.cause ?? (order.why && `When it was assigned: ${order.why}`))

  function stepBy(steps: number): void {
    const next = order.jobs[order.jobs.indexOf(step) + steps]
    if (next) selection.seek(next.job)
  }
</script>

<svelte:window
  onkeydown={onCommands({
    '<': () => stepBy(-1),
    '>': () => stepBy(1),
    escape: () => selection.choose(undefined),
  })}
/>

<section aria-label="Selected order" aria-busy={!selection.current}>
  <header>
    <h2 class="truncate">{jobName(order)}</h2>
    {#if (order.priority ?? 1) !== 1}<Badge tone="info">
        Priority {formatNumber(order.priority ?? 1)}
      </Badge>{/if}
    <p class="small">
      {#if leading}{ending}
        {formatWhen(leading.time, now)}{/if}
      {#if order.due !== undefined}<span class="muted">· {dueText(order.due, forecast, now)}</span>{/if}
    </p>
    {#if order.status !== 'queued'}<Punctuality outcome={order} due={order.due} isBesideTime />{/if}
    <span class="gap"></span>
    <Button
      variant="quiet"
      small
      icon="close"
      label="Close the order"
      onclick={() => selection.choose(undefined)}
    />
  </header>
  {#if forecast || explanation}<p class="why small truncate" title={explanation}>
      {likelyText(forecast, now)}
      {#if forecast && !forecast.isGiven}Promise {formatWhen(forecast.promise, now)}, kept {formatOdds(
          forecast.odds,
        )}.{/if}
      <span class:muted={!order.risk}>{explanation}</span>
    </p>{/if}
  <Steps steps={order.jobs} selected={step} {now} onpick={(job) => selection.seek(job)} />
  <JobActions {order} {step} {now} {revision} {moving} {selection} />
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-height: 100%;
  }

  header {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 1.375rem;
  }

  h2 {
    font-size: var(--text-md);
  }

  header p,
  .why {
    flex: none;
  }

  .gap {
    flex: 1;
  }
</style>
