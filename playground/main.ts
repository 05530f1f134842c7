/** Starts the page with its four views. */
import { startShell } from './page/shell.ts';
import { compareView } from './views/compare-view.ts';
import { patternView } from './views/pattern-view.ts';
import { searchView } from './views/search-view.ts';
import { substringsView } from './views/substrings-view.ts';

startShell([patternView(), compareView(), searchView(), substringsView()]);
