<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Card from '../shared/Card.svelte'
  import { call } from '../shared/client'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import ClockSwitchDialog from './ClockSwitchDialog.svelte'
  import SettingsForm from './SettingsForm.svelte'

  const settings = query(() => call('data.shopSettings'))
  /** The form starts afresh only when the stored settings change, and so keeps what is being typed. */
  const stored = $derived(JSON.stringify(settings.value))
  let switching = $state(false)
</script>

<div class="stack">
  <Card title="Planning" hint="A change counts from the next order or re-plan on.">
    <Loaded query={settings}>
      {#snippet children(saved)}{#key stored}<SettingsForm {saved} />{/key}{/snippet}
    </Loaded>
  </Card>
  <Card title="The clock">
    <div class="row clock">
      <p class="muted small">
        It is on: jobs have start and end times. Without it, Loadline only adds up each machine’s load.
      </p>
      <Button onclick={() => (switching = true)}>Switch the clock off…</Button>
    </div>
  </Card>
</div>

{#if switching}<ClockSwitchDialog on={false} onclose={() => (switching = false)} />{/if}

<style>
  .stack {
    max-width: 60rem;
    overflow: auto;
  }
  .clock {
    justify-content: space-between;
  }
</style>
