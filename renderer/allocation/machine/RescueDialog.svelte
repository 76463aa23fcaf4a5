<!-- @component Proposes new places for the unfinished jobs of a machine that is down. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity'
  import { call } from '../../shared/client'
  import { capitalised, formatCount } from '../../shared/format'
  import FormDialog from '../../shared/FormDialog.svelte'
  import Loaded from '../../shared/Loaded.svelte'
  import Notice from '../../shared/Notice.svelte'
  import { query } from '../../shared/query.svelte'
  import { useShell } from '../../shared/shell'
  import Table from '../../shared/Table.svelte'
  import { jobName } from '../../shared/job-name'

  let { machine, onclose }: { machine: string; onclose: () => void } = $props()

  const { words } = useShell()
  const plan = query(() => call('today.rescuePlan', { machine }))
  const keep = new SvelteSet<number>()
  const moving = $derived(plan.value?.moves.filter(({ job }) => !keep.has(job)).length ?? 0)
</script>

<FormDialog
  title="Move the {words.jobs} of {machine}"
  confirm="Move {formatCount(moving, words.job, words.jobs)}"
  dismiss="Leave them"
  wide
  disabled={moving === 0}
  send={(_, request) =>
    call('today.rescue', { request, machine, token: plan.value?.token ?? '', keep: [...keep] })}
  {onclose}
>
  <Loaded query={plan}>
    {#snippet children({ moves, stuck })}
      {#if moves.length}
        <p class="muted">Each goes where it would if it arrived now. Untick any that should wait.</p>
        <Table label="Proposed moves">
          <thead>
            <tr>
              <th>{capitalised(words.job)}</th>
              <th>Goes to</th>
              <th class="number">{capitalised(words.amount)}</th>
            </tr>
          </thead>
          <tbody {@attach (body) => body.querySelector('input')?.focus()}>
            {#each moves as move (move.job)}
              <tr>
                <td>
                  <label class="row">
                    <input
                      type="checkbox"
                      checked={!keep.has(move.job)}
                      onchange={() => keep.delete(move.job) || keep.add(move.job)}
                    />
                    {jobName(move)}
                  </label>
                </td>
                <td>{move.to}</td>
                <td class="number">{words.formatAmount(move.amount)}</td>
              </tr>
            {/each}
          </tbody>
        </Table>
      {/if}
      {#if stuck.length}
        <Notice tone="warn">
          No other {words.option} can take {stuck.slice(0, 10).join(', ')}{stuck.length > 10
            ? ` and ${stuck.length - 10} more`
            : ''}, so {stuck.length === 1 ? 'it waits' : 'they wait'} for {machine}.
        </Notice>
      {/if}
    {/snippet}
  </Loaded>
</FormDialog>
