<!-- @component Says what switching a shop's clock on or off changes, and does it. -->
<script lang="ts">
  import { call } from '../shared/client'
  import FormDialog from '../shared/FormDialog.svelte'
  import { useShell } from '../shared/shell'

  let { on, onclose }: { on: boolean; onclose: () => void } = $props()

  const SWITCHING_ON = [
    'Today becomes a timeline, and each order gets the time at which it will be ready.',
    'Plans follow shifts, changeovers, steps and due dates, where you have them. Capacities play no part.',
    'The open day is closed, and its unfinished jobs go onto the clock from now. That closing cannot be undone.',
    'Past days, run times and the log stay. Train again for the model to help on the clock.',
  ]
  const SWITCHING_OFF = [
    'Today shows each machine’s load, and no times. Shifts, changeovers and due dates are kept, but play no part.',
    'A type that is made in steps can no longer be entered as one order.',
    'The open day is closed, and its unfinished jobs go into a new one. That closing cannot be undone.',
  ]

  const shell = useShell()
  const action = $derived(`Switch the clock ${on ? 'on' : 'off'}`)

  async function send(_signal: AbortSignal, request: string): Promise<void> {
    const done = on ? 'The clock is on. Set your shifts next, under Shifts.' : 'The clock is off.'
    await call(on ? 'clock.switchOn' : 'clock.switchOff', { request })
    shell.toast(done)
  }
</script>

<FormDialog title="{action}?" confirm={action} {send} {onclose}>
  <ul class="stack">
    {#each on ? SWITCHING_ON : SWITCHING_OFF as change (change)}<li>{change}</li>{/each}
  </ul>
  <p class="muted small">You can switch it {on ? 'off again under Settings' : 'on again on this screen'}.</p>
</FormDialog>

<style>
  ul {
    gap: var(--space-2);
    margin: 0;
    padding-left: var(--space-4);
  }
</style>
