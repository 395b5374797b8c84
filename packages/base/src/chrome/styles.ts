import { probeStyles } from '../style/probes.js';
import { breadcrumbStyles } from './styles/breadcrumb.js';
import { controlsStyles } from './styles/controls.js';
import { shellStyles } from './styles/shell.js';
import { legendStyles } from './styles/legend.js';
import { noticeStyles } from './styles/notices.js';
import { printStyles } from './styles/print.js';
import { readingStyles } from './styles/reading.js';
import { tooltipStyles } from './styles/tooltip.js';
import { viewStyles } from './styles/view.js';

export const styles = [
  shellStyles,
  viewStyles,
  breadcrumbStyles,
  controlsStyles,
  legendStyles,
  readingStyles,
  tooltipStyles,
  noticeStyles,
  probeStyles,
  printStyles,
];
