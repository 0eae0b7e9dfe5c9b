import '../../../support/slim.js';
import '../../patterns/alert.test.js?slim=alert';
