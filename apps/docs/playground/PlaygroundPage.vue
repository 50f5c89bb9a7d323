<script setup lang="ts">
import { computed } from 'vue';
import CallResult from './CallResult.vue';
import NextSteps from './NextSteps.vue';
import { nextSteps } from './next-steps.ts';
import OptionFields from './OptionFields.vue';
import { offersFor } from './offers.ts';
import { clockChangeIn, read } from './reading.ts';
import { SAMPLES } from './samples.ts';
import { DEFAULT_STATE } from './state.ts';
import { useUrlState } from './use-url-state.ts';

const { state, visit } = useUrlState();
const isEmpty = computed(() => state.value.text.trim() === '');
const shown = computed(() => (isEmpty.value ? undefined : read(state.value)));
const note = computed(() => shown.value && clockChangeIn(shown.value, state.value));
const offers = computed(() => offersFor(state.value, shown.value, note.value));
const steps = computed(() => shown.value?.value && nextSteps(shown.value.value, state.value));
const zones = ['UTC', ...Intl.supportedValuesOf('timeZone')];
</script>

<template>
  <form autocomplete="off" autocapitalize="off" spellcheck="false" @submit.prevent>
    <div>
      <label class="text">
        A date, a time, a duration or a Unix time
        <input v-model="state.text" @input="state.unit = ''">
      </label>

      <div class="answer" :class="{ read: steps, refused: shown?.error }" role="status">
        <p v-if="isEmpty">Type something above, or press a sample below.</p>
        <p v-else-if="!shown">This is a number. What does it count?</p>
        <template v-else>
          <p v-if="steps" class="type">{{ steps.type.name }}</p>
          <CallResult :call="shown" />
          <p v-if="note" class="note">Note: {{ note }}.</p>
        </template>
      </div>

      <fieldset v-if="offers.length > 0" class="offers" aria-label="Readings">
        <button
          v-for="{ name, setting, value } in offers"
          :key="name + setting"
          type="button"
          :aria-pressed="state[name] === setting"
          @click="visit({ ...state, [name]: setting })"
        >
          <b>{{ name === 'unit' ? setting : `${name}: ${setting}` }}</b>
          <span v-if="value">{{ value }}</span>
        </button>
      </fieldset>

      <OptionFields v-model="state" :complaint="shown?.error?.message" />

      <fieldset class="samples" aria-label="Samples">
        <button v-for="(sample, label) in SAMPLES" :key="label" type="button" @click="visit({ ...DEFAULT_STATE, ...sample })">
          {{ label }}
        </button>
      </fieldset>
    </div>

    <div v-if="steps">
      <NextSteps v-model="state" :steps="steps" />
    </div>

    <datalist id="zones">
      <option v-for="zone in zones" :key="zone" :value="zone" />
    </datalist>
  </form>
</template>
