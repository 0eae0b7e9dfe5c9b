export * as Headless from '@headlessui/react';
export { default as MuiDialog } from '@mui/material/Dialog';
export * as RadixDialog from '@radix-ui/react-dialog';
export { default as AntDatePicker } from 'antd/es/date-picker';
export { Dialog as AriaDialog, Modal as AriaModal } from 'react-aria-components';
export { createElement as h, useEffect, useState } from 'react';
export { flushSync } from 'react-dom';
export { createRoot } from 'react-dom/client';
