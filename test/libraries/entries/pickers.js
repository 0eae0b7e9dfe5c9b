import 'air-datepicker/air-datepicker.css';
import 'flatpickr/dist/flatpickr.css';
import 'pikaday/css/pikaday.css';
import 'slim-select/styles';
import 'tom-select/dist/css/tom-select.css';

export { default as AirDatepicker } from 'air-datepicker';
export { default as flatpickr } from 'flatpickr';
export { default as Pikaday } from 'pikaday';
export { default as SlimSelect } from 'slim-select';
export { default as TomSelect } from 'tom-select';
