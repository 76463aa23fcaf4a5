<!-- @component What each layer adds on the clock, and the days behind those figures. -->
<script lang="ts">
  import type { ClockBacktest } from '../../core/schedule/backtest/backtest'
  import { CLOCK_CONTENDERS } from '../../core/schedule/backtest/contenders'
  import { CLOCK_OBJECTIVE_WORDS } from '../../core/words/clock-words'
  import Badge from '../shared/Badge.svelte'
  import Card from '../shared/Card.svelte'
  import { capitalised, formatDay, formatNumber } from '../shared/format'
  import Table from '../shared/Table.svelte'
  import { formatValue, RULE_NAMES, rungsOf, valuesOf, yardsticksOf } from './ladder-rows'

  let { backtest }: { backtest: ClockBacktest } = $props()

  const rungs = $derived(rungsOf(backtest))
  const yardsticks = $derived(yardsticksOf(backtest))
  const largest = $derived(Math.max(...rungs.map(({ value }) => value).filter(Number.isFinite)))
  const measure = $derived(CLOCK_OBJECTIVE_WORDS[backtest.objective].value)
  const hint = $derived(
    backtest.objective === 'makespan'
      ? 'The makespan runs from the first arrival to the last end. Less is better.'
      : `The ${measure} adds up all orders, each times its priority. Less is better.`,
  )
</script>

{#snippet figure(value: number, isOurs: boolean)}
  <td class="number">{formatValue(value)}</td>
  <td class="bar">
    <span class:ours={isOurs} style:width="{100 * Math.min(1, value / largest || 0)}%"></span>
  </td>
{/snippet}

<Card title="What does each layer add?" {hint}>
  <Table label="What each layer adds">
    <thead>
      <tr>
        <th>Rule</th>
        <th class="number">{capitalised(measure)} a day</th>
        <th><span class="visually-hidden">As a bar</span></th>
        <th>Against the row above</th>
      </tr>
    </thead>
    <tbody>
      {#each rungs as { name, how, value, adds, isKept } (name)}
        <tr>
          <th scope="row">
            {name}
            {#if isKept}<Badge tone="info">Kept in this test</Badge>{/if}<span class="how muted">{how}</span>
          </th>
          {@render figure(value, isKept)}
          <td>{adds}</td>
        </tr>
      {/each}
      {#each yardsticks as { name, how, value } (name)}
        <tr class="muted">
          <th scope="row">{name}<span class="how">{how}</span></th>
          {@render figure(value, false)}
          <td></td>
        </tr>
      {/each}
    </tbody>
  </Table>
  <details>
    <summary class="small">Each day as a table</summary>
    <Table label="Backtest by day" maxHeight="22rem">
      <thead>
        <tr>
          <th>Day</th>
          <th class="number">Jobs</th>
          {#each CLOCK_CONTENDERS as policy (policy)}<th class="number rule">{RULE_NAMES[policy]}</th>{/each}
          <th class="number rule">Best plan found</th>
        </tr>
      </thead>
      <tbody>
        {#each backtest.days as { day, jobs, bestPlan, fellBack }, at (at)}
          <tr>
            <th scope="row" class="day">
              {formatDay(day, 'short')}{#if fellBack}<span class="muted">, fell back</span>{/if}
            </th>
            <td class="number">{formatNumber(jobs)}</td>
            {#each CLOCK_CONTENDERS as policy (policy)}<td class="number">
                {formatValue(valuesOf(backtest, policy)[at])}
              </td>{/each}
            <td class="number">{formatValue(bestPlan)}</td>
          </tr>
        {/each}
      </tbody>
    </Table>
  </details>
</Card>

<style>
  .how {
    display: block;
    font-size: var(--text-xs);
    font-weight: 400;
  }
  .bar {
    width: 9rem;
    padding-left: 0;
  }
  .bar span {
    display: block;
    height: 0.625rem;
    border-radius: 3px;
    background: var(--line-strong);
  }
  .bar .ours {
    background: var(--accent);
  }
  .day {
    white-space: nowrap;
  }
  .rule {
    white-space: normal;
  }
</style>
