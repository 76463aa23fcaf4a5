<!-- @component One of the first screen's two large choices. -->
<script lang="ts">
  import Icon from '../shared/Icon.svelte'
  import type { IconName } from '../shared/icons'

  let { icon, label, text, onclick }: { icon: IconName; label: string; text: string; onclick: () => void } =
    $props()

  const id = $props.id()
</script>

<button type="button" aria-label={label} aria-describedby={id} onclick={() => onclick()}>
  <span class="icon"><Icon name={icon} size={24} /></span>
  <strong>{label}<Icon name="right" size={18} /></strong>
  <span {id} class="muted">{text}</span>
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    padding: var(--space-5);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    text-align: left;
    cursor: pointer;
    transition: border-color 0.15s;
  }
  button:hover {
    border-color: var(--accent);
  }
  .icon {
    display: flex;
    align-self: flex-start;
    margin-bottom: var(--space-2);
    padding: var(--space-2);
    border-radius: var(--radius-lg);
    background: var(--accent-soft);
    color: var(--accent);
  }
  strong {
    display: flex;
    align-items: center;
    color: var(--accent);
    font-size: var(--text-lg);
  }
</style>
