<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue';
import { Alert, Popover, Sheet, type OpenChangeDetails } from 'x-popover-kit/vue';
import { log, logChange, type ProbeOptions } from './probe';
import ProbeContent from './ProbeContent.vue';

const { options } = defineProps<{ options: ProbeOptions }>();
const { answer, button, startsOpen = false } = options;
const Subject = { Alert, Popover, Sheet }[options.component] as typeof Sheet;
const open = ref(startsOpen);
const extra = shallowRef(options.props);
const subject = ref<InstanceType<typeof Sheet>>();
window.setOpen = (next) => (open.value = next);
window.setProps = (next) => (extra.value = next);
onMounted(() => options.showsOnMount && subject.value!.element.show());

function onOpenChange(next: boolean, details: OpenChangeDetails) {
  logChange(next, details);
  if (answer === 'at-once') open.value = next;
  if (answer === 'soon') queueMicrotask(() => (open.value = next));
}
</script>

<template>
  <button id="trigger" @click="button && (open = button === 'sets' || !open)">Trigger</button>
  <output>{{ open }}</output>
  <Subject
    v-if="!extra?.gone"
    id="subject"
    ref="subject"
    label="Subject"
    class="themed"
    v-bind="{ ...(answer ? { open } : { defaultOpen: startsOpen }), ...extra }"
    @open-change="onOpenChange"
    @show="log('show')"
    @hide="log('hide', $event.reason, $event.value)"
  >
    <h2 slot="header">Title</h2>
    <ProbeContent :options="options" />
  </Subject>
  <Popover id="rival" anchor="trigger" label="Rival">Rival</Popover>
</template>
