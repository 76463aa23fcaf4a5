<script lang="ts">
  import { formatCount, formatMinutes, formatNumber, formatOdds } from '../../shared/format'
  import Stat from '../../shared/Stat.svelte'
  import { formatWhen } from '../../shared/wall-time'
  import type { ClockView, PromisesView } from '../types'
  import { aimText } from '../wording'

  let { view, promises, onpromises }: { view: ClockView; promises?: PromisesView; onpromises: () => void } =
    $props()

  const figures = $derived.by(() => {
    const {
      orders,
      doneOrders,
      lateOrders,
      stuckOrders,
      lateness,
      doneBy,
      leadTime,
      changeover,
      makespan,
      fairness,
    } = view.figures
    const ifAny = (text: string): string => (doneBy === null ? '–' : text)
    return [
      {
        label: 'Done by',
        value: ifAny(formatWhen(doneBy ?? 0, view.now)),
        note:
          stuckOrders > 0
            ? `Without ${formatCount(stuckOrders, 'stuck order')}`
            : orders === 0
              ? 'No orders yet'
              : `${formatNumber(doneOrders, 0)} of ${formatCount(orders, 'order')} done`,
        help: 'When the last job in the plan ends. Orders in the queue are not counted.',
      },
      view.has.due && {
        label: 'Late orders',
        value: formatNumber(lateOrders, 0),
        note:
          lateOrders > 0
            ? `By ${formatMinutes(lateness)} in all`
            : stuckOrders > 0
              ? 'Of those that can end'
              : 'By the plan',
        help: `Orders that ended after their due time, or will by the plan. The aim: ${aimText(view)}.`,
      },
      {
        label: 'Lead time',
        value: leadTime === null ? '–' : formatMinutes(leadTime),
        note: 'Arrival to ready, mean',
        help: "The mean time from an order's arrival to its end, closed hours included.",
      },
      view.has.changeovers && {
        label: 'Changeover',
        value: ifAny(formatMinutes(changeover)),
        note: 'Setting up, in all',
        help: 'The time that all machines spend on changing from one family to another.',
      },
      {
        label: 'Makespan',
        value: ifAny(formatMinutes(makespan)),
        note: 'First arrival to last end',
        help: 'The time from the first arrival to the end of the last job, closed hours included.',
      },
      {
        label: 'Fairness',
        value: ifAny(formatNumber(fairness.jain, 2)),
        note: '1 is equal work for all',
        help: "Jain's index of the machines' minutes of work. It falls as the work gathers on fewer machines.",
      },
    ].filter((figure) => figure !== false)
  })
</script>

<section class="panel" aria-label="How the day stands">
  {#each figures as { help, ...figure } (figure.label)}<div title={help}><Stat {...figure} /></div>{/each}
  {#if promises && (promises.basis !== 'unchecked' || promises.total.promises > 0)}
    {@const { total, odds } = promises}
    <button type="button" title="See how promises were kept (V)" aria-haspopup="dialog" onclick={onpromises}>
      <Stat
        label="Promises kept"
        value={total.promises > 0
          ? `${formatNumber(total.kept, 0)} of ${formatNumber(total.promises, 0)}`
          : '–'}
        note="Aim: {formatOdds(odds)}"
      />
    </button>
  {/if}
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-auto-columns: auto;
    grid-auto-flow: column;
    gap: var(--space-3);
    padding-block: 0.375rem;
    line-height: 1.3;
  }

  button {
    padding: 0;
    border: 0;
    background: none;
    line-height: inherit;
    text-align: left;
    cursor: pointer;
  }

  button :global(.value) {
    color: var(--accent);
  }

  /* Seven figures need the smaller size on any laptop. */
  section:has(> :nth-child(7)) {
    --text-xl: var(--text-lg);
    gap: var(--space-2);
  }

  @media (width < 78rem) {
    section {
      --text-xl: var(--text-lg);
      grid-auto-columns: minmax(min-content, 1fr);
      gap: var(--space-2);
    }
  }
</style>
