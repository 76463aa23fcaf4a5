<script lang="ts">
  import { call } from '../../shared/client'
  import Field from '../../shared/Field.svelte'
  import { capitalised, formatNumber } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import ActionDialog from '../ActionDialog.svelte'
  import type { Lane } from '../types'

  let { lane, onclose }: { lane: Lane; onclose: () => void } = $props()

  const { words } = useShell()
  // svelte-ignore state_referenced_locally (the field starts from it)
  let capacity = $state<number | null>(lane.capacity)
  const valid = $derived(capacity !== null && capacity > 0)
  const hint = $derived(
    `Usually ${formatNumber(lane.usualCapacity)}; half as much makes its ${words.load} count double. The change lasts until the day is closed.`,
  )
</script>

<ActionDialog
  title="{capitalised(words.capacity)} of {lane.name}"
  confirm="Set for today"
  disabled={!valid}
  run={(request) => call('today.setCapacity', { request, machine: lane.name, capacity: capacity ?? 0 })}
  {onclose}
>
  <Field
    label="Today's {words.capacity}"
    {hint}
    error={valid || capacity === null ? undefined : 'Give a number above 0.'}
  >
    <input
      type="number"
      step="any"
      bind:value={capacity}
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
  </Field>
</ActionDialog>
