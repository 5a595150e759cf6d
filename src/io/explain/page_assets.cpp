#include "io/explain/page_assets.hpp"

namespace topzeta::engine {

std::string_view page_style() {
    return R"css(
:root { color-scheme: light dark; --paper: #fdfcfa; --ink: #1d2228; --soft: #59626d; --rule: #d9dce0;
  --tint: #eff3f8; --blue: #1d5a9e; --red: #b3361f; }
@media (prefers-color-scheme: dark) { :root { --paper: #15181c; --ink: #e4e7eb; --soft: #a0a9b4;
  --rule: #383f48; --tint: #1e252e; --blue: #86b8f2; --red: #f59a84; } }
body { margin: 0 auto; padding: 2rem 1rem 4rem; max-width: 62rem; background: var(--paper); color: var(--ink);
  font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, h2 { font-family: Charter, Georgia, serif; line-height: 1.2; font-weight: 600; }
h1 { margin: .2rem 0 1.2rem; font-size: clamp(1.4rem, 4vw, 2.1rem); }
h2 { margin: 2.6rem 0 .6rem; padding-bottom: .3rem; border-bottom: 1px solid var(--rule); }
h3 { margin: 1rem 0 0; font-size: 1rem; }
p { margin: .3rem 0 .6rem; max-width: 48rem; }
.subject { font-weight: 600; font-size: 1.15rem; }
small, dt, figcaption { color: var(--soft); font-size: .85rem; }
#answer { padding: 1.2rem 1rem; background: var(--tint); border-radius: .5rem; font-size: 1.15rem;
  text-align: center; overflow-x: auto; }
#answer:empty { display: none; }
#answer-text { font-family: monospace; user-select: all; max-width: none; }
dl { display: grid; grid-template-columns: 7.5rem minmax(0, 1fr); gap: .25rem 1rem; margin: .5rem 0;
  align-items: baseline; }
.findings dl { grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); }
dd { margin: 0; overflow: auto hidden; padding: .1rem 0; }
dd > code:not(.quotient) { display: inline-block; margin-right: 1.3em; }
ol { margin: 0; padding-left: 2em; } li::marker { color: var(--soft); font-size: .85rem; }
math { font-size: 1.05em; font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math, serif; }
.fraction { display: inline-flex; flex-direction: column; text-align: center; vertical-align: middle; }
.fraction > span { padding: .15em .3em; }
.fraction > span + span { border-top: 1px solid; }
summary { cursor: pointer; padding: .35rem .5rem; border-radius: .3rem; }
.case { display: block; margin-left: 1.1em; font-size: .9rem; color: var(--soft); }
.case code { color: var(--ink); display: inline-block; margin-left: .4em; }
summary:hover { background: var(--tint); }
summary b { color: var(--blue); margin-right: .4em; } summary small { margin-left: .4em; }
:focus-visible { outline: 2px solid var(--blue); outline-offset: -2px; }
main details > :not(summary) { margin-left: .75rem; }
main details > section { margin-top: 0; padding: 1px 0 1px .9rem; border-left: 2px solid var(--rule); }
main details > .outcome { background: var(--tint); border-color: var(--blue); margin-bottom: .3rem;
  padding-right: .6rem; }
main details details details details details details > :not(summary) { margin-left: 0; }
.plots, .pictures { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; }
figure { margin: .4rem 0; } .plots figure { flex: 0 1 29rem; } .pictures figure { flex: 0 1 13rem; }
.store { position: absolute; width: 0; height: 0; }
text { fill: var(--soft); font-size: 12px; text-anchor: middle; }
.face { fill: var(--blue); fill-opacity: .24; stroke: var(--blue); stroke-opacity: .3; }
.face.out { fill-opacity: .09; }
.edge { stroke: var(--blue); stroke-width: 1.6; } .edge.out { stroke-dasharray: 5 4; }
.dot { fill: var(--blue); stroke: var(--blue); } .dot.out { fill: var(--paper); }
.strip { fill: var(--tint); } .grid { stroke: var(--rule); } .axis { stroke: var(--soft); }
.pole { stroke: var(--red); stroke-width: 1.8; }
.zero { fill: transparent; stroke: var(--blue); stroke-width: 1.6; }
@media (max-width: 40rem) {
  dl, .findings dl { display: block; } dt { margin-top: .4rem; } #answer { font-size: 1rem; }
  main details > :not(summary) { margin-left: .2rem; } main details > section { padding-left: .5rem; }
  .pictures { gap: .5rem; } .pictures figure { flex-basis: 47%; }
}
)css";
}

// Nodes are made by the DOM and filled with text, so no name from the input can become markup.
std::string_view page_script() {
    return R"js(
'use strict';
const signs = {'-': '\u2212', '>=': '\u2265', '*': '\u2062'};

function mathml(name, ...children) {
  const node = document.createElementNS('http://www.w3.org/1998/Math/MathML', name);
  node.append(...children);
  return node;
}

function symbol(token, isInfix) {
  if (/^\d/.test(token)) return mathml('mn', token);
  if (/^\p{L}_\p{L}+$/u.test(token)) return mathml('msub', ...token.split('_').map(part => mathml('mi', part)));
  const name = /^([\p{L}_].*?)_?(\d[\d_]*)?$/u.exec(token);
  if (name && !name[2]) return mathml('mi', token);
  if (name) return mathml('msub', mathml('mi', name[1]), mathml('mn', name[2].replaceAll('_', ',')));
  const sign = mathml('mo', signs[token] ?? token);
  sign.setAttribute('stretchy', 'false');
  sign.setAttribute('lspace', isInfix ? '.25em' : '0');
  sign.setAttribute('rspace', isInfix ? '.25em' : token === '*' || token === ',' ? '.1em' : '0');
  return sign;
}

// Browsers do not break MathML, so a long formula becomes a row of short ones.
function row(text) {
  const pieces = [mathml('math')];
  let depth = 0;
  for (const [, space, token] of text.matchAll(/( ?)(\^\([^()]*\)|\^-?[\p{L}\p{N}]+|\d+|[\p{L}_][\p{L}\p{N}_']*|>=|\S)/gu)) {
    const piece = pieces.at(-1);
    if (token[0] === '^' && piece.lastChild) {
      const base = piece.removeChild(piece.lastChild);
      const exponent = token.replace(/^\^\(?|\)$/g, '').match(/[\p{L}\p{N}]+|\S/gu) ?? [];
      const power = mathml('mrow', ...exponent.map(part => symbol(part, false)));
      const hasIndex = base.localName === 'msub';
      piece.append(hasIndex ? mathml('msubsup', ...base.children, power) : mathml('msup', base, power));
      continue;
    }
    const isInfix = space !== '' && /^([-+=<>]|>=)$/.test(token) && piece.lastChild !== null &&
                    !/^[=<>\u2265]$/.test(piece.lastChild.textContent);
    const betweenFactors = token === '(' && depth === 0 && piece.lastChild?.textContent === signs['*'];
    if (betweenFactors || (isInfix && (depth === 0 || piece.textContent.length > 8)))
      pieces.push(document.createElement('wbr'), mathml('math'));
    if (space && !isInfix && piece.lastChild && !/^[-+=<>,\u2212\u2265]$/.test(piece.lastChild.textContent))
      pieces.at(-1).append(symbol('*', false));
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    pieces.at(-1).append(symbol(token, isInfix));
  }
  const span = document.createElement('span');
  for (const piece of pieces) span.append(piece);
  return span;
}

function quotient(text) {
  const sides = text.split('/');
  if (sides.length !== 2) return row(text);
  const fraction = document.createElement('span');
  fraction.className = 'fraction';
  fraction.setAttribute('role', 'math');
  fraction.setAttribute('aria-label', text);
  fraction.append(...sides.map(side => row(side.replace(/^\((.*)\)$/, '$1'))));
  return fraction;
}

// The formulas of one node, and of its parts only the cases.
function typeset(scope) {
  const places = ':scope > section > :is(p, dl) code, :scope > details > summary code';
  for (const code of scope.querySelectorAll(places)) {
    if ('set' in code.dataset) continue;
    code.dataset.set = '';
    code.replaceChildren((code.className === 'quotient' ? quotient : row)(code.textContent));
  }
}

function reveal() {
  const node = document.getElementById(location.hash.slice(1));
  for (let outer = node; outer; outer = outer.parentElement.closest('details')) outer.open = true;
  node?.scrollIntoView();
}

function fitAnswer() {
  const answer = document.getElementById('answer');
  if (!answer.firstChild || answer.scrollWidth > answer.clientWidth)
    answer.replaceChildren(quotient(document.getElementById('answer-text').textContent));
}

document.addEventListener('toggle', event => event.target.open && typeset(event.target), true);
addEventListener('hashchange', reveal);
addEventListener('resize', fitAnswer);
reveal();
document.querySelectorAll('main, details[open]').forEach(typeset);
fitAnswer();
)js";
}

}  // namespace topzeta::engine
