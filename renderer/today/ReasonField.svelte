<script lang="ts">
  import Field from '../shared/Field.svelte'

  let { reason = $bindable(), label = 'Reason (optional)' }: { reason: string; label?: string } = $props()
</script>

<Field {label}><input bind:value={reason} maxlength="1000" autocomplete="off" /></Field>
