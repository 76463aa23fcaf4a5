<!-- @component On or off. It shows what is so, and moves only once the change has been made. -->
<script lang="ts">
  let { label, on, onchange }: { label: string; on: boolean; onchange: (on: boolean) => unknown } = $props()
</script>

<button type="button" role="switch" aria-checked={on} aria-label={label} onclick={() => onchange(!on)}>
  <span aria-hidden="true">{on ? 'On' : 'Off'}</span><i></i>
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--control-height);
    padding: 0;
    border: 0;
    background: none;
    font-weight: 500;
    cursor: pointer;
  }
  i {
    display: flex;
    width: 2.25rem;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 1rem;
    background: var(--line-strong);
  }
  i::before {
    content: '';
    border: 0.45rem solid var(--surface);
    border-radius: 50%;
  }
  [aria-checked='true'] i {
    justify-content: end;
    background: var(--accent);
  }
</style>
