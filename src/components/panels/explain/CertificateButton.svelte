<script lang="ts">
  import type { Certificate } from '../../../engine/kernel/certificate.ts';
  import { download } from '../../ui/download.ts';
  import { withBase } from '../../ui/url.ts';

  const { certificate }: { certificate: Certificate } = $props();

  const save = () => download('certificate.json', 'application/json', `${JSON.stringify(certificate)}\n`);
</script>

<div class="toolbar">
  <button class="button" onclick={save}>Download the certificate</button>
  <span class="caption">
    Check it with <code>commnet verify</code>. <a href={withBase('/checker/')}>Why trust it?</a>
  </span>
</div>
