import { featuresOf } from '../elements/feature-list.js';
import { essentials } from '../elements/feature-sets.js';
import { XPopover } from '../elements/popover-element.js';
import { tooltip } from '../features/tooltip/tooltip.js';
import { enableTooltipAttribute } from '../functions/tooltip-attribute.js';
import { incomplete } from './incomplete.js';

featuresOf('popover').add(incomplete, essentials, tooltip);
XPopover.define();
enableTooltipAttribute();

export * from './popover-class.js';
export { enableTooltipAttribute };
