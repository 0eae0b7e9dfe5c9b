import '../../../support/slim.js';
import '../../patterns/tooltip.test.js?slim=tooltip';
