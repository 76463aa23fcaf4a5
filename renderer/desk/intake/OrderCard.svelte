<!-- @component When an order could be ready, and at what cost. Nothing is committed until it is accepted. -->
<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import { formatNumber } from '../../shared/format'
  import { jobName } from '../../shared/job-name'
  import { formatWhen } from '../../shared/wall-time'
  import { dropSecondClick } from '../../today/keys'
  import Punctuality from '../Punctuality.svelte'
  import type { ClockView, Proposal } from '../types'
  import { dueText, leadingTime, likelyText, madeLateList } from '../wording'
  import PromiseOffer from './PromiseOffer.svelte'
  import ProposedSteps from './ProposedSteps.svelte'

  interface Props {
    view: ClockView
    proposal: Proposal
    isQueued: boolean
    /** Some machine was chosen by hand. */
    isOverridden: boolean
    /** The answer to a later question is on its way. */
    isStale: boolean
    onpick: (step: number, option: number) => void
    /** Asks again, with the promise as the order's due time or without. */
    onpromise: (promise: boolean) => void
    onrecord: () => void
    onaccept: (reason: string) => void
    onback: () => void
  }
  let {
    view,
    proposal,
    isQueued,
    isOverridden,
    isStale,
    onpick,
    onpromise,
    onrecord,
    onaccept,
    onback,
  }: Props = $props()

  const { order, steps, forecast } = $derived(proposal)
  const leading = $derived(leadingTime(proposal))
  const id = $derived(order.id)
  // A reason outlasts a fresh proposal for the same order, but not the order.
  let reason = $derived(id && '')
  let form: HTMLFormElement

  export function focus(): void {
    form.querySelector<HTMLElement>('[type=submit]')?.focus()
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    onaccept(isOverridden ? reason : '')
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, target, repeat, ctrlKey, metaKey, altKey } = event
    if (ctrlKey || metaKey || altKey) return
    const isTyping = target instanceof HTMLInputElement
    const row = /^[1-9]$/.test(key) && !isTyping && form.querySelectorAll('li')[Number(key) - 1]
    if (row) row.querySelector('select')?.focus()
    else if (key.toLowerCase() === 'k' && forecast && !isTyping && !repeat) onpromise(!forecast.isGiven)
    else if (key === 'Escape') onback()
    else if (key !== 'Enter' || (target as HTMLElement).matches('[type=button]')) return
    // A key that is held down must not run through the queue.
    else if (!repeat) form.requestSubmit()
    event.preventDefault()
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys work on all of its controls) -->
<form
  class="panel stack"
  aria-label="Recommendation"
  aria-busy={isStale}
  bind:this={form}
  {onsubmit}
  {onkeydown}
  onclickcapture={dropSecondClick}
>
  <h2 class="small truncate" title={jobName(order)}>
    {#if isQueued}<span class="muted">Queued:</span>{/if}
    {jobName(order)}
  </h2>
  <div class="answer" aria-live="polite">
    {#if leading}<strong>{leading.word} {formatWhen(leading.time, view.now)}</strong>{/if}
    <Punctuality outcome={proposal} due={order.due} isBesideTime />
    <p class="small">
      <span class="muted">{likelyText(forecast, view.now)}</span>
      {#if order.due !== undefined && !forecast?.isGiven}{dueText(order.due, forecast, view.now)}.{/if}
    </p>
    {#if forecast}<PromiseOffer {forecast} now={view.now} {onpromise} {onrecord} />{/if}
  </div>
  <div class="details stack">
    {#each proposal.warnings as warning (warning)}<p class="small doubt">{warning}</p>{/each}
    <ProposedSteps {steps} now={view.now} {onpick} />
    <p class="small">
      {#if (order.priority ?? 1) !== 1}Priority {formatNumber(order.priority ?? 1)}.{/if}
      {#if proposal.madeLateCount > 0}
        <span class="harm">Makes late: {madeLateList(proposal)}.</span>
      {:else if view.has.due}
        Makes no other order late.
      {/if}
      <span class="muted">{proposal.why}</span>
    </p>
  </div>
  <footer>
    {#if isOverridden}
      <input
        aria-label="Reason (optional)"
        placeholder="Reason (optional)"
        maxlength="1000"
        bind:value={reason}
      />
    {:else if !isQueued}
      <Button key="Esc" onclick={() => onback()}>Not now</Button>
    {/if}
    <Button type="submit" variant="primary" key="Enter">{isOverridden ? 'Override' : 'Assign'}</Button>
  </footer>
</form>

<style>
  form {
    flex: none;
    gap: 0.375rem;
    padding-top: 0.625rem;
  }

  /* An answer that is slow to come must not leave the last one standing for it. */
  [aria-busy='true'] > * {
    animation: fade 0s 0.4s forwards;
  }

  @keyframes fade {
    to {
      opacity: 0.4;
    }
  }

  h2 {
    flex: none;
    letter-spacing: 0;
  }

  h2 span {
    font-weight: 400;
  }

  .answer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0 var(--space-2);
  }

  .answer p {
    flex-basis: 100%;
  }

  strong {
    font-size: var(--text-xl);
    letter-spacing: -0.02em;
    line-height: 1.2;
  }

  .details {
    gap: 0.375rem;
    overflow-wrap: anywhere;
  }

  p {
    line-height: 1.35;
  }

  .doubt {
    color: var(--warn);
  }

  .harm {
    color: var(--bad);
    font-weight: 500;
  }

  footer {
    display: flex;
    gap: var(--space-2);
  }

  footer input,
  footer :global(.primary) {
    flex: 1;
    min-width: 0;
  }
</style>
