import { probeStyles } from '../style/probes.js';
import { breadcrumbStyles } from './styles/breadcrumb.js';
import { noticeStyles } from './styles/notices.js';
import { printStyles } from './styles/print.js';
import { shellStyles } from './styles/shell.js';
import { viewStyles } from './styles/view.js';

export const styles = [shellStyles, viewStyles, breadcrumbStyles, noticeStyles, probeStyles, printStyles];
