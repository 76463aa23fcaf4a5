<script lang="ts">
  import type { ErpStatus } from '../../main/planner/erp/service/status'
  import { formatTime } from '../shared/format'
  import FolderCard from './FolderCard.svelte'

  let { publish, canPickFolders }: { publish: ErpStatus['publish']; canPickFolders: boolean } = $props()
</script>

<FolderCard
  part="publish"
  title="Published plan"
  hint="plan.csv for the ERP, and work-lists.html for a screen on the floor."
  status={publish}
  {canPickFolders}
>
  {#if publish.publishedAt !== null}<p>Last up to date at {formatTime(publish.publishedAt)}.</p>{/if}
</FolderCard>
