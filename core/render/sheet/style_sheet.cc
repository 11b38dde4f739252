#include "core/render/sheet/style_sheet.h"

namespace hublint {

// Whatever colour says, a word or a line says too: sheets get photocopied.
std::string_view StyleSheet() {
  return R"css(
:root { color-scheme: light; --ink: #16191d; --soft: #565d66; --rule: #c9ced4; --blue: #2b5c8a;
  --red: #b3261e; --amber: #8a5a00; --green: #1b6e3c; }
* { box-sizing: border-box; }
html { font: 8.5pt/1.3 "Helvetica Neue", Arial, "Liberation Sans", "DejaVu Sans", sans-serif;
  color: var(--ink); print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body, p, ul, figure, h1 { margin: 0; }
article { overflow-wrap: anywhere; }
article + article { break-before: page; }
@page { size: A4; margin: 13mm 12mm 16mm 18mm; font: 7pt Arial, "DejaVu Sans", sans-serif;
  @bottom-right { content: "page " counter(page) " of " counter(pages); white-space: nowrap; } }
@media screen {
  body { background: #e4e7ea; }
  article { width: 210mm; margin: 6mm auto; padding: 13mm 12mm 16mm 18mm; background: #fff;
    box-shadow: 0 1px 4px #0004; }
}

h1 { font-size: 17pt; line-height: 1.15; }
h2 { margin: 3mm 0 1mm; padding-bottom: .4mm; border-bottom: .3mm solid; font-size: 10pt; }
h3 { margin: 1.8mm 0 .3mm; font-size: 8.5pt; }
h2, h3, thead { break-after: avoid; }
tr, .steps tbody, li, figure, .drawing, .charts, .advice, .signatures { break-inside: avoid; }
small { display: block; color: var(--soft); font-size: 7pt; font-weight: normal; }
figcaption { margin-top: 1mm; }
figcaption, .place, .kind { color: var(--soft); font-size: 7pt; }
code { font: 7.5pt/1.4 ui-monospace, Consolas, "DejaVu Sans Mono", monospace; }
a { color: inherit; }
ul { padding-left: 4mm; }
li + li { margin-top: .4mm; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .35mm 1.5mm; text-align: left; vertical-align: top; font-weight: normal; }
thead th { color: var(--soft); font-size: 7pt; }
svg { display: block; }
.pair { display: grid; grid-template-columns: 87mm 87mm; column-gap: 6mm; }
.pass { color: var(--green); }
.fail { color: var(--red); }
.incomplete { color: var(--amber); }
.info { color: var(--blue); }
.verdict { text-transform: uppercase; white-space: nowrap; }

header { display: flex; justify-content: space-between; align-items: center; gap: 6mm;
  margin-bottom: 2.5mm; }
.kind { letter-spacing: .08em; text-transform: uppercase; }
.title { font-size: 10.5pt; }
.stamp { flex: none; min-width: 32mm; max-width: 60mm; padding: 1.5mm 4mm; border: .7mm solid;
  text-align: center; }
.stamp .verdict { font-size: 15pt; letter-spacing: .06em; }
.stamp small { color: inherit; }
.facts { border: .4mm solid; }
.facts tr:not(:last-child), .loads tr, .inputs tr, .steps tbody, .ratios tr, .summary tr,
.other-cases tr {
  border-bottom: .15mm solid var(--rule); }
.facts th { width: 27mm; color: var(--soft); }
.facts small, .steps small, .signing small { display: inline; }
.tally { margin-top: .6mm; color: var(--soft); font-size: 7.5pt; }
.loads tr > :first-child { width: 30mm; }
.loads th, .loads td { padding-block: .15mm; }
.design-loads { margin-top: .8mm; }
.digest { font-weight: bold; }

.callout { margin-top: 2mm; padding: 1.2mm 2.5mm 1.5mm; border: .2mm solid var(--soft);
  border-left-width: 1.6mm; }
.callout h2 { margin: 0; border: 0; font-size: 9pt; }
small code, thead code { font-size: 6.5pt; }
.steps th > code { font-weight: bold; line-height: 1; }
.scope li { font-size: 7.5pt; }
.red { border-color: var(--red); }
.amber { border-color: #c98a00; }
.red, .fail-row { background: #fdf0ee; }
.amber, .incomplete-row { background: #fff7e3; }
.uncalculated { margin-top: 4mm; font-weight: bold; }

.inputs, .steps, .ratios, .other-cases table { table-layout: fixed; font-size: 7.5pt; }
.inputs th, .inputs td { padding-block: .1mm; vertical-align: baseline; }
.inputs code { font-size: 6.5pt; }
.given th { width: 52mm; }
.catalogue th { width: 32mm; }
.catalogue td:last-child { width: 34mm; }
.assumed { padding: 0 .8mm; border: .15mm solid var(--amber); background: #fff7e3;
  color: var(--amber); font-size: 6.5pt; white-space: nowrap; }
.steps { line-height: 1.2; }
.steps col:nth-child(1) { width: 66mm; }
.steps col:nth-child(3), .ratios .case { width: 15mm; }
.steps col:nth-child(4) { width: 21mm; }
.rules col:nth-child(1) { width: 82mm; }
.rules col:nth-child(4) { width: 19mm; }
.steps .case, .ratios .case { padding-inline: 0; color: var(--soft); font-size: 7pt; }
.steps .case, .steps .result { vertical-align: bottom; }
samp { display: inline-block; color: var(--blue); font: inherit; }
.result { font-weight: bold; text-align: right; }
.result small { color: inherit; }
.ratios th, .ratios td { padding-block: 0; vertical-align: middle; }
.ratios th { width: 46mm; }
.ratios td:nth-child(4) { width: 26mm; padding: 0; }
.ratios .result { width: 16mm; }
.other-cases table { margin-top: 2mm; }
.cite, .workings span { white-space: nowrap; }
.footnotes { font-size: 7pt; }
.footnotes th, .footnotes td { padding-block: .2mm; }
.footnotes th { width: 9mm; }
.gauges { table-layout: fixed; font-size: 7.5pt; }
.gauges th, .gauges td { padding: .5mm 0; vertical-align: middle; }
.gauges th { width: 19mm; }
.gauges td:last-child { width: 26mm; text-align: right; }
.summary th, .summary td { padding-block: 1.2mm; }
.summary thead th { white-space: nowrap; }
.signing { margin-top: 1mm; table-layout: fixed; }
.signing td { height: 12mm; border: .25mm solid; }

path, rect { fill: none; stroke: none; }
.outline, .thin, .hatch, .axis, .limit, .stated, .recommended { stroke: var(--ink); }
.outline { stroke-width: .5; stroke-linecap: round; }
.thin, .axis, .stated, .recommended { stroke-width: .2; }
.hatch { stroke-width: .13; }
.axis { stroke-dasharray: 6 1 .6 1; }
.contact { stroke: var(--blue); stroke-width: 1.1; }
.arrow, text { fill: var(--ink); }
.shaft { fill: #f1f2f4; }
.hub { fill: #e3edf7; }
.element { fill: #fbeccb; }
.stated { fill: #9dbbd8; }
.recommended { stroke-dasharray: 1.2 .7; }
.track { fill: #e8eaed; }
.bar { fill: var(--blue); }
.over { fill: var(--red); }
.limit { stroke-width: .45; }
.grid { stroke: #dde0e4; stroke-width: .15; }
.curve { stroke: var(--ink); stroke-width: .4; stroke-linejoin: round; }
.fine { stroke-width: .2; }
.heavy { stroke-width: 1.1; }
.dashed { stroke-dasharray: 1.6 .9; }
.dotted { stroke-dasharray: .4 .7; }
.hue-0 { stroke: var(--blue); }
.hue-1 { stroke: var(--amber); }
.hue-2 { stroke: var(--green); }
.area { fill: #d3e1ef; stroke: var(--blue); stroke-width: .3; }
.force { stroke: var(--red); stroke-width: .45; }
.head { fill: var(--red); stroke: none; }
.dot { fill: var(--ink); }
.alarm { fill: var(--red); stroke: var(--red); stroke-width: .6; }
.support { fill: #fff; stroke: var(--ink); stroke-width: .3; }
text { text-rendering: geometricPrecision; }
.size { font-size: 3px; }
.note { font-size: 2.5px; }
.scale, .strong { font-weight: bold; }
.middle { text-anchor: middle; }
.end { text-anchor: end; }
)css";
}

}  // namespace hublint
