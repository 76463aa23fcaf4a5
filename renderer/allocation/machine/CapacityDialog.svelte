<script lang="ts">
  import AmountInput from '../../shared/AmountInput.svelte'
  import { call } from '../../shared/client'
  import Field from '../../shared/Field.svelte'
  import { capitalised, formatNumber } from '../../shared/format'
  import FormDialog from '../../shared/FormDialog.svelte'
  import { useShell } from '../../shared/shell'
  import type { Lane } from '../../today/types'

  let { lane, onclose }: { lane: Lane; onclose: () => void } = $props()

  const { words } = useShell()
  // svelte-ignore state_referenced_locally (the field starts from it)
  let capacity = $state<number | null>(lane.capacity)
  const hint = $derived(
    `Usually ${formatNumber(lane.usualCapacity)}; half as much makes its ${words.load} count double. The change lasts until the day is closed.`,
  )
</script>

<FormDialog
  title="{capitalised(words.capacity)} of {lane.name}"
  confirm="Set for today"
  disabled={capacity === 0}
  send={(_, request) => call('today.setCapacity', { request, machine: lane.name, capacity: capacity ?? 0 })}
  {onclose}
>
  <Field
    label="Today's {words.capacity}"
    {hint}
    error={capacity === 0 ? 'Give a number above 0.' : undefined}
  >
    <AmountInput required bind:value={capacity} onfocus={({ currentTarget }) => currentTarget.select()} />
  </Field>
</FormDialog>
