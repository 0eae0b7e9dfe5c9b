import 'vuetify/styles';

export { createApp, h } from 'vue';
export { createVuetify } from 'vuetify';
export { VSelect } from 'vuetify/components/VSelect';
