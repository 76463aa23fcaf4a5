<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Card from '../shared/Card.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { formatCount } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import Notice from '../shared/Notice.svelte'
  import Page from '../shared/Page.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import { policyName } from '../shared/words'
  import TrainForm from './TrainForm.svelte'
  import ModelList from './ModelList.svelte'
  import ModelReport from './ModelReport.svelte'
  import AllocationTrainForm from './AllocationTrainForm.svelte'
  import { TrainingRun } from './training-run.svelte'

  const shell = useShell()
  const { words } = shell
  const training = query(() => call('training.overview'))
  const run = new TrainingRun(shell, () => training.value?.models.at(0)?.id ?? 0)
  const activeId = $derived(training.value?.active?.id)
  // Follows the active model, until the user picks another to look at.
  let picked = $derived(activeId)
  const shown = $derived(training.value?.models.some(({ id }) => id === picked) ? picked : activeId)
  const plainRule = $derived(
    shell.clock
      ? 'a rule that learns nothing'
      : `the rule “${policyName('earliest-finish', words).toLowerCase()}”`,
  )
  const isBlank = $derived(training.value?.days.length === 0 && shown === undefined)
</script>

{#snippet noDays()}
  <EmptyState
    icon="training"
    title="No past days to learn from"
    text="Import a spreadsheet of past {words.jobs}. Each day that you close is added too."
  >
    <Button variant="primary" icon="import" onclick={() => shell.go('import')}>Import past days</Button>
  </EmptyState>
{/snippet}

<Page
  title="Training"
  hint="Learn one weight for each {words.machine} from past days, and see whether it pays."
  fill={isBlank}
>
  <Loaded query={training}>
    {#snippet children(overview)}
      {#if isBlank}
        {@render noDays()}
      {:else}
        <div class="columns">
          <div class="side stack">
            {#if overview.days.length > 0 && shell.clock}<TrainForm
                {overview}
                {run}
              />{:else if overview.days.length > 0}<AllocationTrainForm {overview} {run} />{:else}<Card>
                {@render noDays()}
              </Card>{/if}
            {#if shown !== undefined}<ModelList {overview} {shown} show={(id) => (picked = id)} />{/if}
          </div>
          <div class="stack">
            {#if overview.active?.newDays}
              <Notice>
                The active model has not seen the latest {overview.active.newDays === 1
                  ? 'day'
                  : formatCount(overview.active.newDays, 'day')}. Train again to bring it up to date.
              </Notice>
            {/if}
            {#if shown === undefined}
              <Card>
                <EmptyState
                  icon="training"
                  title="No model yet"
                  text="Train one to see each {words.machine}’s weight (α) and how it would have done on past days. Until then, {words.jobs} go by {plainRule}."
                />
              </Card>
            {:else}
              {#key shown}<ModelReport id={shown} isActive={shown === activeId} {run} />{/key}
            {/if}
          </div>
        </div>
      {/if}
    {/snippet}
  </Loaded>
</Page>

<style>
  .columns {
    display: grid;
    grid-template-columns: 18.5rem minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3);
  }
  .side {
    position: sticky;
    top: var(--space-3);
    max-height: calc(100vh - 4.5rem);
    overflow: auto;
  }
</style>
