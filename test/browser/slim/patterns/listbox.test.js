import '../../../support/slim.js';
import '../../patterns/listbox.test.js?slim=listbox';
import '../../patterns/listbox-busy.test.js?slim=listbox';
import '../../patterns/listbox-choices.test.js?slim=listbox';
import '../../patterns/listbox-long.test.js?slim=listbox';
