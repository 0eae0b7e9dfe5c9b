export * as Select from '@radix-ui/react-select';
export { createElement as h } from 'react';
export { flushSync } from 'react-dom';
export { createRoot } from 'react-dom/client';
export * as hotToast from 'react-hot-toast';
export * as router from 'react-router';
export * as toastify from 'react-toastify';
export * as sonner from 'sonner';
