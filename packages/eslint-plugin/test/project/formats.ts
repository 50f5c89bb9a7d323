import { defineFormat } from '@datebrand/core/text';

export { dayOfWeek as weekday } from '@datebrand/core/calendar';

export const british = defineFormat('DD/MM/YYYY');
