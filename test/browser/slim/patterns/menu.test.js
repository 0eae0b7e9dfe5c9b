import '../../../support/slim.js';
import '../../patterns/menu.test.js?slim=menu';
import '../../patterns/menu-behaviour.test.js?slim=menu';
import '../../patterns/menubar.test.js?slim=menu';
import '../../patterns/submenus.test.js?slim=menu';
