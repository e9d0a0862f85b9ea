export { fromCatalogue } from './catalogue.js';
export { fromI18next } from './i18next.js';
export { fromReactIntl } from './react-intl.js';
export { fromVueI18n } from './vue-i18n.js';
