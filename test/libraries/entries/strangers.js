import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import 'vanilla-cookieconsent/dist/cookieconsent.css';

export { default as UIkit } from 'uikit';
export * as CookieConsent from 'vanilla-cookieconsent';
