import 'react-datepicker/dist/react-datepicker.css';

export { autoUpdate, computePosition } from '@floating-ui/dom';
export { createElement as h } from 'react';
export { default as DatePicker } from 'react-datepicker';
export { createRoot } from 'react-dom/client';
