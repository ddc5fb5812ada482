import { INK, LINE, SOFT_INK, WIDTH } from '../figures/svg'
import { Markup } from '../markup'

export const STYLE = new Markup(`
body { max-width: ${WIDTH}px; margin: 48px auto; padding: 0 24px; background: #fff; color: ${INK};
  font: 15px/1.55 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 4px 0 16px; font-size: 27px; line-height: 1.2; letter-spacing: -0.015em; }
h2 { margin: 36px 0 12px; padding-bottom: 4px; border-bottom: 1px solid ${LINE}; font-size: 17px; break-after: avoid; }
header p, figcaption, th, li { color: ${SOFT_INK}; }
header p { margin: 0; }
figure { margin: 28px 0; }
svg { display: block; max-width: 100%; height: auto; }
figcaption { margin-top: 6px; font-size: 13px; }
figcaption b { color: ${INK}; }
table { border-collapse: collapse; }
th, td { padding: 2px 28px 2px 0; text-align: left; vertical-align: top; }
th { font-weight: normal; white-space: nowrap; }
pre { padding: 10px 14px; border-radius: 6px; background: #f3f5f8; font-size: 13px; white-space: pre-wrap; }
ul { padding: 0; list-style: none; font-size: 13px; }
li { margin: 6px 0; padding-left: 24px; text-indent: -24px; }
.facts { padding-left: 20px; list-style: disc; font-size: 16px; }
.facts li { margin: 2px 0; padding: 0; color: ${INK}; text-indent: 0; }
.warning { padding: 8px 12px; border-left: 3px solid #b97900; background: #fff7e6; }
figure, table, pre, li, .warning { break-inside: avoid; }
@page { margin: 18mm; }
@media print { body { margin: 0 auto; padding: 0; font-size: 10.5pt; } svg { max-height: 225mm; } }
`)
