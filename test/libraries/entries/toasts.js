import 'notyf/notyf.min.css';
import 'tippy.js/dist/tippy.css';
import 'toastify-js/src/toastify.css';

export { Notyf } from 'notyf';
export { default as Swal } from 'sweetalert2';
export { default as tippy } from 'tippy.js';
export { default as Toastify } from 'toastify-js';
export { default as BootstrapModal } from 'bootstrap/js/dist/modal.js';
