import { startShell } from './page/shell.ts';
import { compareView } from './views/compare.ts';
import { patternView } from './views/pattern.ts';
import { searchView } from './views/search.ts';
import { substringsView } from './views/substrings.ts';

startShell([patternView(), compareView(), searchView(), substringsView()]);
